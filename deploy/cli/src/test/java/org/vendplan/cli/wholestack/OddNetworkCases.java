package org.vendplan.cli.wholestack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.CommandShell;

/** One run of a network with odd names and extreme numbers, across a daylight saving change. */
abstract class OddNetworkCases {
  private static CommandShell shell;
  private static String warnings;

  @BeforeAll
  static void simulate(@TempDir Path folder) throws Exception {
    shell = WholeStackIT.stack.shellIn(folder);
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

    String run = "simulate odd --policy yang,paper,profit --days 5 --replications 1 --out out";
    warnings = shell.succeed(run).err();
  }

  @Test
  void warnsOfEachOddity() {
    assertThat(warnings)
        .contains(
            "lat and lon swapped",
            "'idle' has no demand",
            "costs more than its price",
            "even with a daily visit");
  }

  @Test
  void thePlanQuotesNamesAndLeavesOutTheMachineWithoutDemand() throws IOException {
    assertThat(shell.read("out/paper/plan.csv"))
        .contains("\n'=swamped,'@loss,1,5,1,2", "\"<script>a, \"\"b\"\"</script>\",cola,1")
        .doesNotContain("idle");
  }

  @Test
  void theShiftBeginsAtEightBeforeAndAfterTheClocksChange() throws IOException {
    assertThat(shell.read("out/paper/deliveries.csv")).contains("2026-03-28T08:", "2026-03-31T08:");
  }

  @Test
  void aMachineOutOfReachIsNamedWithTheReason() throws IOException {
    assertThat(shell.read("out/paper/unserved.csv")).contains("swapped,it is too far for a shift");
    assertThat(warnings)
        .contains("profit: no van can reach the machine or fit it into the calendar: 'swapped'");
  }

  @Test
  void profitStocksNoProductThatLosesMoney() throws IOException {
    assertThat(shell.read("out/profit/plan.csv"))
        .contains("'=swamped,cola,2,10")
        .doesNotContain("@loss");
  }

  @Test
  void theReportEscapesNames() throws IOException {
    assertThat(shell.read("out/report.html"))
        .contains("&lt;script&gt;")
        .doesNotContain("<script>", "<i>Depot");
  }
}
