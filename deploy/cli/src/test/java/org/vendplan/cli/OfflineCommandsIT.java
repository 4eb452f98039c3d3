package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.ProcessResult;

/** The commands that need no services, and input that is refused before any starts. */
class OfflineCommandsIT {
  private CommandShell shell;

  @BeforeEach
  void open(@TempDir Path folder) {
    shell = new CommandShell(folder);
  }

  @Test
  void checksAnExample() throws Exception {
    shell.succeed("example net --band low --machines 9 --depots 3");

    assertThat(shell.succeed("check net").out()).contains("9 machines at 3 depots", "5 products");
  }

  @Test
  void neverWritesAnExampleOverANetwork() throws Exception {
    shell.succeed("example net");

    ProcessResult again = shell.run("example net");

    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("--force");
  }

  @Test
  void printsDemandToTheOutputAndWarningsToStandardError() throws Exception {
    shell.write(
        "log.csv",
        "Day,Item,Paid,Status\n"
            + "2026-01-01,=cola,2.5,ok\n"
            + "2026-01-02,=cola,2.5,ok\n"
            + "2026-01-02,tea,1,failed\n"
            + "2026-01-02,,1,ok\n");

    ProcessResult result =
        shell.succeed(
            "demand log.csv --column time=Day --column product=Item --column amount=Paid --where"
                + " Status=ok");

    assertThat(result.out())
        .isEqualTo("machine,product,units,revenue,daily_mean\nmachine,'=cola,2,5.00,1\n");
    assertThat(result.err()).contains("1 row without a product");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check nowhere | there is no such folder",
        "demand nothing.csv | there is no such file",
        "dex nothing.dex | there is no such file",
        "demand x.csv --column colour=A | is not a role",
        "example net --machines 0 | --machines",
        "simulate net --policy best --out out | there is no policy",
        "simulate net --policy yang --days 0 --out out | days must be from 1",
        "plan net --policy yang | --out",
        "route nothing.vrp | there is no such file",
        "route nothing.vrp --seconds 0 | seconds must be above 0",
        "study thesis --out out | thesis",
        "simulat | simulate"
      })
  void refusesBadInputWithoutAStackTrace(String arguments, String cause) throws Exception {
    ProcessResult result = shell.run(arguments);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause).doesNotContain("\tat ");
    assertThat(shell.folder().resolve("home")).doesNotExist();
  }

  @Test
  void reportsAndStopsAStackThatIsNotRunning() throws Exception {
    assertThat(shell.succeed("status --json").out())
        .isEqualToIgnoringNewLines("{\"url\":null,\"kafka\":null,\"services\":[]}");
    assertThat(shell.succeed("down").out()).contains("not running");
  }

  @Test
  void printsAnAuditAndTheSalesSinceAnother() throws Exception {
    shell.write("old.dex", "ID1*7\nID4*2\nID5*260302*0900\nPA1*=1*150\nPA2*65530*9829500\n");
    shell.write("new.dex", "ID1*7\nID4*2\nID5*260306*0900\nPA1*=1*150\nPA2*4*9831000\n");
    assertThat(shell.succeed("dex old.dex").out())
        .isEqualTo("selection,price,vends,value\n'=1,1.50,65530,98295.00\n");
    assertThat(shell.succeed("dex new.dex --since old.dex").out())
        .endsWith("\n'=1,1.50,10,15.00\n");
  }

  @Test
  void saysWhenTwoAuditsAreInTheWrongOrder() throws Exception {
    shell.write("new.dex", "ID1*7\nID4*2\nID5*260306*0900\nPA1*=1*150\nPA2*4*9831000\n");
    shell.write("next.dex", "ID1*7\nID4*2\nID5*260309*0900\nPA1*=1*150\nPA2*6*9831300\n");
    assertThat(shell.run("dex new.dex --since next.dex").err()).contains("swap the two files");
  }

  @Test
  void correctsDemandForStockoutsAndSavesWhatItFound() throws Exception {
    shell.write(
        "days.csv",
        "time,product,quantity\n2026-01-01,cola,4\n2026-01-02,cola,4\n2026-01-04,cola,4\n");
    shell.write(
        "visits.csv", "time,product,found,filled\n2026-01-03,cola,0,0\n2026-01-04,cola,0,9\n");

    assertThat(shell.run("demand days.csv").out()).endsWith("cola,12,0.00,3\n");
    assertThat(shell.run("demand days.csv --stock visits.csv --out found").out())
        .containsPattern("cola,12,0.00,4[.\\d]*\n");
  }
}
