package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.formats.json.Json;
import org.vendplan.stack.StackStatus;

/** The command, through all three services on real Kafka and PostgreSQL. */
class EndToEndIT {
  private static Shell shell;

  @BeforeAll
  static void up(@TempDir Path folder) throws Exception {
    shell = new Shell(folder);
    shell.succeed("up");
    shell.succeed("example net --machines 12 --depots 2");
  }

  @AfterAll
  static void down() throws Exception {
    shell.succeed("down");
  }

  private static StackStatus status() throws Exception {
    return Json.read(shell.succeed("status --json").out(), StackStatus.class);
  }

  @Test
  void repeatsItselfAndKnowsNothingOfTheRunsLength() throws Exception {
    String simulate = "simulate net --policy yang,paper --replications 2 ";
    assertThat(shell.succeed(simulate + "--days 12 --out a").out())
        .contains("gain over yang", "a/report.html");
    shell.succeed(simulate + "--days 12 --out b --server " + status().url());
    shell.succeed(simulate + "--days 8 --out short");
    shell.succeed("plan net --policy paper --out plan");

    for (String file :
        List.of(
            "summary.csv",
            "yang/deliveries.csv",
            "paper/deliveries.csv",
            "paper/plan.csv",
            "report.html")) {
      assertThat(shell.read("b/" + file)).isEqualTo(shell.read("a/" + file));
    }
    assertThat(shell.read("plan/paper/plan.csv")).isEqualTo(shell.read("a/paper/plan.csv"));
    assertThat(shell.rows("short/paper/deliveries.csv"))
        .isNotEmpty()
        .isEqualTo(
            shell.rows("a/paper/deliveries.csv").stream()
                .filter(row -> Integer.parseInt(row.get("day")) <= 8)
                .toList());
  }

  @Test
  void showsTheSummarysProfitInItsMetrics() throws Exception {
    shell.succeed("simulate net --policy yang --days 5 --replications 2 --out m");

    double shown =
        given()
            .get(status().url() + "/simulation/q/metrics")
            .asString()
            .lines()
            .filter(line -> line.startsWith("vendplan_profit{"))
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
        shell.succeed("simulate odd --policy yang,paper --days 5 --replications 1 --out odd-out");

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
    assertThat(shell.read("odd-out/report.html"))
        .contains("&lt;script&gt;")
        .doesNotContain("<script>", "<i>Depot");
  }
}
