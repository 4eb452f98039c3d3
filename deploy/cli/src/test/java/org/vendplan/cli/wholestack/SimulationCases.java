package org.vendplan.cli.wholestack;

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
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.ExternalTools;
import org.vendplan.cli.support.ProcessResult;

/** The command, through all three services on real Kafka and PostgreSQL. */
abstract class SimulationCases {
  private static final String ALL_POLICIES =
      "simulate net --policy yang,paper,profit --replications 2 ";

  private static CommandShell shell;
  private static String printed;

  @BeforeAll
  static void simulateTwelveDays(@TempDir Path folder) throws Exception {
    shell = WholeStackIT.stack.shellIn(folder);
    shell.succeed("example net --machines 12 --depots 2");
    printed = shell.succeed(ALL_POLICIES + "--days 12 --out first").out();
  }

  @Test
  void printsTheGainOverTheFirstPolicyAndWhereTheReportIs() {
    assertThat(printed).contains("gain over yang", "first/report.html");
  }

  @Test
  void aSecondRunThroughTheServerOptionWritesTheSameFiles() throws Exception {
    shell.succeed(ALL_POLICIES + "--days 12 --out second --server " + WholeStackIT.stack.url());

    ExternalTools.succeed("diff", "-r", shell.folder() + "/first", shell.folder() + "/second");
  }

  @Test
  void aShorterRunIsTheBeginningOfALongerOne() throws Exception {
    shell.succeed(ALL_POLICIES + "--days 8 --out short");

    for (String policy : List.of("paper", "profit")) {
      assertThat(shell.rows("short/" + policy + "/deliveries.csv"))
          .isNotEmpty()
          .isEqualTo(
              shell.rows("first/" + policy + "/deliveries.csv").stream()
                  .filter(row -> Integer.parseInt(row.get("day")) <= 8)
                  .toList());
    }
  }

  @Test
  void planWritesThePlansThatSimulateUses() throws Exception {
    shell.succeed("plan net --policy paper,profit --out plan");

    for (String policy : List.of("paper", "profit")) {
      assertThat(shell.read("plan/" + policy + "/plan.csv"))
          .isEqualTo(shell.read("first/" + policy + "/plan.csv"));
    }
  }

  @Test
  void showsTheSummarysProfitInItsMetrics() throws Exception {
    shell.succeed("simulate net --policy yang --days 5 --replications 2 --out m");

    double shown =
        given()
            .get(WholeStackIT.stack.url() + "/simulation/q/metrics")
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

  private static double sum(List<Map<String, String>> rows, String column) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).sum();
  }

  @Test
  void profitBeatsThePapersPolicyAndEarnsWhatItsOutlookExpected() throws Exception {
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

    ProcessResult result =
        shell.succeed("simulate now --policy current --days 3 --replications 1 --out now-out");

    assertThat(result.err()).contains("largest van's 20 units", "lat and lon swapped");
    assertThat(shell.rows("now-out/current/deliveries.csv"))
        .extracting(row -> row.get("machine") + row.get("filled"))
        .containsExactly("A20");
    assertThat(shell.read("now-out/current/unserved.csv")).contains("1,3,B,it is too far");
  }

  @Test
  void aBacktestPlansFromTheLogsStartAndReplaysItsEnd() throws Exception {
    shell.write("past/depots.csv", "depot,x,y\nD,0,0\n");
    shell.write("past/machines.csv", "machine,x,y,compartments,compartment_capacity\nA,3,4,4,10\n");
    shell.write("past/products.csv", "product,price\ncola,2\ntea,2\n");
    shell.write("past/planogram.csv", "machine,product,compartments,interval_days\nA,cola,4,3\n");
    // Each day sells 5 cola, and each of the last 7 also a tea, which the planogram lacks.
    var log = new StringBuilder("time,machine,product,quantity\n");
    for (int day = 1; day <= 28; day++) {
      log.append("2026-02-%02dT12:00,A,cola,5\n".formatted(day));
      log.append(day > 21 ? "2026-02-%02dT13:00,A,tea,1\n".formatted(day) : "");
    }
    shell.write("past/sales.csv", log.toString());

    String out = shell.succeed("backtest past --days 7 --policy current,profit --out back").out();

    assertThat(out).contains("42 units sold from 2026-02-22", "Sales are not first choices");
    List<Map<String, String>> summary = shell.rows("back/summary.csv");
    assertThat(summary.get(0)).containsEntry("units_sold", "35").containsEntry("units_lost", "7");
    assertThat(sum(summary, "units_sold") + sum(summary, "units_lost")).isEqualTo(2 * 42);
    assertThat(shell.read("back/report.html"))
        .contains("7 days from 2026-02-22", "Limits of this replay");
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
  void redoesThePapersExperimentsOnTwoMachines() throws Exception {
    assertThat(
            shell.succeed("study paper --machines 2 --days 3 --replications 1 --out study").out())
        .contains("published", "171.1");

    assertThat(shell.rows("study/study.csv")).hasSize(3 * (3 + 5 + 5 + 5 + 11));
    assertThat(shell.read("study/study.html").split("<polyline")).hasSize(1 + 4 * 2);
  }
}
