package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, through all three services on real Kafka and PostgreSQL. */
abstract class SimulationCases {
  private static Shell shell;

  @BeforeAll
  static void writeANetwork(@TempDir Path folder) throws Exception {
    shell = Shell.onSharedStack(folder);
    shell.succeed("example net --machines 12 --depots 2");
  }

  @Test
  void repeatsItselfAndKnowsNothingOfTheRunsLength() throws Exception {
    String simulate = "simulate net --policy yang,paper,profit --replications 2 ";
    assertThat(shell.succeed(simulate + "--days 12 --out a").out())
        .contains("gain over yang", "a/report.html");
    shell.succeed(simulate + "--days 12 --out b");
    shell.succeed(simulate + "--days 8 --out short");
    shell.succeed("plan net --policy paper,profit --out plan");

    for (String file :
        List.of(
            "summary.csv",
            "yang/deliveries.csv",
            "profit/deliveries.csv",
            "profit/outlook.csv",
            "report.html")) {
      assertThat(shell.read("b/" + file)).isEqualTo(shell.read("a/" + file));
    }
    for (String policy : List.of("paper", "profit")) {
      assertThat(shell.read("plan/" + policy + "/plan.csv"))
          .isEqualTo(shell.read("a/" + policy + "/plan.csv"));
      assertThat(shell.rows("short/" + policy + "/deliveries.csv"))
          .isNotEmpty()
          .isEqualTo(
              shell.rows("a/" + policy + "/deliveries.csv").stream()
                  .filter(row -> Integer.parseInt(row.get("day")) <= 8)
                  .toList());
    }
  }

  @Test
  void showsTheSummarysProfitInItsMetrics() throws Exception {
    shell.succeed("simulate net --policy yang --days 5 --replications 2 --out m");

    double shown =
        given()
            .get(shell.server() + "/simulation/q/metrics")
            .asString()
            .lines()
            .filter(line -> line.startsWith("vendplan_profit{") && line.contains("\"simulated\""))
            .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* ", "")))
            .sum();

    assertThat(shown)
        .isCloseTo(
            shell.rows("m/summary.csv").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("profit")))
                .average()
                .orElseThrow(),
            within(0.01));
  }

  @Test
  void copesWithOddNamesAndEdgesAcrossADaylightSavingChange() throws Exception {
    shell.write("odd/settings.yaml", "time_zone: Europe/Berlin\nstart_date: 2026-03-27\n");
    shell.write("odd/depots.csv", "depot,lat,lon\n<i>Depot,48.8,9.2\n");
    shell.write(
        "odd/machines.csv",
        """
        machine,lat,lon,compartments,compartment_capacity
        =swamped,48.8,9.2,2,5
        "<script>a, ""b""</script>",48.9,9.2,1,5
        idle,48.7,9.2,2,5
        swapped,9.2,48.7,2,5
        """);
    shell.write("odd/products.csv", "product,price,cost\ncola,2,1\n@loss,1,2\n");
    shell.write(
        "odd/demand.csv",
        """
        machine,product,daily_mean
        =swamped,cola,500
        =swamped,@loss,0
        "<script>a, ""b""</script>",cola,2
        "<script>a, ""b""</script>",@loss,1
        idle,cola,0
        swapped,cola,5
        """);

    Shell.Result result =
        shell.succeed(
            "simulate odd --policy yang,paper,profit --days 5 --replications 1 --out odd-out");

    assertThat(result.err())
        .contains(
            "lat and lon swapped",
            "'idle' has no demand",
            "costs more than its price",
            "even with a daily visit");
    assertThat(shell.read("odd-out/paper/plan.csv"))
        .contains("\n'=swamped,'@loss,1,5,1,2", "\"<script>a, \"\"b\"\"</script>\",cola,1")
        .doesNotContain("idle");
    assertThat(shell.read("odd-out/paper/deliveries.csv"))
        .contains("2026-03-28T08:", "2026-03-31T08:");
    assertThat(shell.read("odd-out/paper/unserved.csv"))
        .contains("swapped,it is too far for a shift");
    assertThat(shell.read("odd-out/profit/plan.csv"))
        .contains("'=swamped,cola,2,10")
        .doesNotContain("@loss");
    assertThat(result.err())
        .contains("profit: no van can reach the machine or fit it into the calendar: 'swapped'");
    assertThat(shell.read("odd-out/report.html"))
        .contains("&lt;script&gt;")
        .doesNotContain("<script>", "<i>Depot");
  }

  private static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  @Test
  void earnsMoreThanThePaperAndWhatItExpected() throws Exception {
    shell.succeed("simulate net --policy paper,profit --days 60 --replications 1 --out p");

    List<Map<String, String>> summary = shell.rows("p/summary.csv");
    double profit = sum(summary.subList(1, 2), "profit");

    assertThat(profit).isGreaterThan(1.05 * sum(summary.subList(0, 1), "profit"));
    assertThat(60 * sum(shell.rows("p/profit/outlook.csv"), "profit_per_day"))
        .isCloseTo(profit, withinPercentage(4));
  }

  @Test
  void deliversAVanLoadOfARefillThatIsTooLargeAndSkipsAMachineWithSwappedCoordinates()
      throws Exception {
    shell.write("now/settings.yaml", "vehicle_capacity: 20\n");
    shell.write("now/depots.csv", "depot,lat,lon\nD,48.8,9.2\n");
    shell.write(
        "now/machines.csv",
        "machine,lat,lon,compartments,compartment_capacity\nA,48.9,9.2,3,10\nB,9.2,48.7,1,10\n");
    shell.write("now/products.csv", "product,price\ncola,2\n");
    shell.write("now/demand.csv", "machine,product,daily_mean\nA,cola,200\nB,cola,1\n");
    shell.write(
        "now/planogram.csv",
        "machine,product,compartments,interval_days\nA,cola,3,2\nB,cola,1,2\n");

    Shell.Result result =
        shell.succeed("simulate now --policy current --days 3 --replications 1 --out now-out");

    assertThat(result.err()).contains("largest van's 20 units", "lat and lon swapped");
    assertThat(shell.rows("now-out/current/deliveries.csv"))
        .extracting(row -> row.get("machine") + row.get("filled"))
        .containsExactly("A20");
    assertThat(shell.read("now-out/current/unserved.csv")).contains("1,3,B,it is too far");
  }

  @Test
  void solvesAnInstance() throws Exception {
    shell.write(
        "x.vrp",
        "DIMENSION: 3\n"
            + "CAPACITY: 1\n"
            + "NODE_COORD_SECTION\n"
            + "1 0 0\n"
            + "2 0 3\n"
            + "3 4 0\n"
            + "DEMAND_SECTION\n"
            + "1 0\n"
            + "2 1\n"
            + "3 1\n");

    assertThat(shell.succeed("route x.vrp --seconds 0.2 --threads 2").out())
        .contains("Route #2: ")
        .endsWith("Cost 14\n");
  }

  @Test
  void redoesThePapersExperimentsInSmall() throws Exception {
    assertThat(
            shell.succeed("study paper --machines 2 --days 3 --replications 1 --out study").out())
        .contains("published", "171.1");

    assertThat(shell.rows("study/study.csv")).hasSize(3 * (3 + 5 + 5 + 5 + 11));
    assertThat(shell.read("study/study.html").split("<polyline")).hasSize(1 + 4 * 2);
  }
}
