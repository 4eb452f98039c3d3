package org.vendplan.cli.wholestack;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.vendplan.cli.support.ProcessResult;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;

/** Mistakes and changes of plan, which meet the operation when its four weeks are over. */
abstract class OperationChangeSteps extends FourWeekOperationSteps {
  private static final LocalDate TODAY = FIRST_MONDAY.plusWeeks(4);

  private Ledger beforeTheForcedVisit;

  @Test
  @Order(101)
  void aFileWithABadCellIsRefusedWholeAndTheOtherFileIsRecorded() throws Exception {
    String header = "time,machine,product,stock\n";
    shell.write("bad.csv", header + "2026-04-05T22:00,=A,cola,1\n2026-04-05T22:00,C,tea,many\n");
    shell.write("stock.csv", header + "2026-04-05T22:00,C,cola,1\n2026-04-05T22:00,Z,cola,1\n");

    ProcessResult result = shell.run("record " + NAME + " bad.csv stock.csv");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("bad.csv, row 3, column stock", "no machine 'Z'");
    assertThat(shell.succeed("machines " + NAME).out())
        .containsPattern("C,cola,\\d,[\\d.]+,1,")
        .doesNotContainPattern("A,cola,\\d,[\\d.]+,1,");
  }

  @Test
  @Order(102)
  void aMisspeltOperationIsAnsweredWithThoseThatExist() throws Exception {
    String[] names = given().get(operation.url() + "/allocation/v1/operations").as(String[].class);

    assertThat(shell.run("dispatch nord --out day").err())
        .contains("there is no operation 'nord'; there are: " + String.join(", ", names), NAME);
  }

  @Test
  @Order(103)
  void aForcedVisitThatIsReportedCostsAVanDay() throws IOException {
    setClock(TODAY.atTime(9, 0));
    operation.awaitIssuedRoutes(TODAY);
    forceAVisitToA();
    beforeTheForcedVisit = operation.settledLedger();
    int found = operation.machines().get(0).stock().get("cola");

    var visit = new FieldReport.VisitLine(TODAY + "T08:30", "=A", "cola", found, 1, null);
    operation.record(new FieldReport(null, null, List.of(visit)));

    operation.awaitLedger(
        total -> assertThat(total.vanDays()).isEqualTo(beforeTheForcedVisit.vanDays() + 1));
  }

  @Test
  @Order(104)
  void aDayPlannedAgainLeavesOutTheVisitThatWasMadeAndKeepsItsDrive() {
    assertThat(forceAVisitToA().dispatch().refills())
        .noneMatch(refill -> refill.machine().equals("=A"));

    // A report makes the service book the day again.
    operation.record(oneColaSold(TODAY, "=A"));

    operation.awaitLedger(
        total -> {
          assertThat(total.unitsSold()).isGreaterThan(beforeTheForcedVisit.unitsSold());
          assertThat(total.vanDays()).isEqualTo(beforeTheForcedVisit.vanDays() + 1);
          assertThat(total.km()).isGreaterThan(beforeTheForcedVisit.km());
        });
  }

  @Test
  @Order(105)
  void aSecondForcedVisitIsNotShownAsSent() {
    String route = forceAVisitToA().dispatch().routes().get(0).name();

    assertThat(operation.consolePage("/driver?route=" + route))
        .contains("=A")
        .doesNotContain("✓ Sent");
  }

  @Test
  @Order(106)
  void aPreviewIsPlannedAgainWhenItsPageIsOpenedAfterAReport() {
    LocalDate tomorrow = TODAY.plusDays(1);
    String page = "/today?date=" + tomorrow;
    operation.consolePage(page);
    int edition = operation.awaitRoutes(tomorrow).edition();
    assertThat(operation.consolePage(page)).doesNotContain("data-live");

    operation.record(oneColaSold(TODAY, "C"));
    operation.settle();
    operation.consolePage(page);

    assertThat(operation.awaitRoutes(tomorrow).edition()).isGreaterThan(edition);
  }

  @Test
  @Order(107)
  void aLaterReportKeepsNobodyWaiting() {
    Instant beforeTheReport = operation.settle().asOf();

    operation.record(oneColaSold(TODAY, "<b>B"));

    assertThat(operation.statusAsOf(beforeTheReport).busy()).isFalse();
    assertThat(operation.consolePage("/network")).doesNotContain("data-live");
  }

  @Test
  @Order(108)
  void acceptingOtherProposalsThanThePageShowedIsRefused() {
    given()
        .header("Vendplan-Console", "true")
        .contentType("application/json")
        .body("{\"fields\": {\"step\": [\"accept\"], \"shown\": [\"others\"]}}")
        .post(operation.consoleAddress("/network"))
        .then()
        .statusCode(409);
  }

  @Test
  @Order(109)
  void aWrongFileIsTakenOutAgain() throws Exception {
    shell.write("wrong.csv", "time,machine,product,quantity\n" + TODAY + " 08:50,C,tea,5\n");
    double revenue = operation.settledLedger().revenue();
    shell.succeed("record " + NAME + " wrong.csv");
    awaitRevenue(revenue + 5 * 3);

    assertThat(shell.succeed("record " + NAME + " wrong.csv --undo").out())
        .contains("1 record taken out");

    awaitRevenue(revenue);
  }

  @Test
  @Order(110)
  void aRenamedDepotKeepsItsLayoutsBooksItsPastOnceAndTakesALateReport() throws Exception {
    Ledger before = operation.settledLedger();
    List<Map<String, Integer>> layouts = layouts();

    shell.write("net/depots.csv", "depot,lat,lon,time_zone\nYard,48.8,9.2,Europe/Berlin\n");
    shell.succeed("operate net --name " + NAME);
    operation.record(oneColaSold(TODAY.minusDays(3), "C"));

    operation.awaitLedger(
        total -> {
          assertThat(total.revenue()).isCloseTo(before.revenue() + 2, within(1e-6));
          assertThat(total.visits()).isEqualTo(before.visits());
          assertThat(total.vanDays()).isEqualTo(before.vanDays());
          assertThat(total.waste()).isCloseTo(before.waste(), within(1e-6));
        });
    assertThat(layouts()).isEqualTo(layouts);
  }

  private DepotDayRoutes forceAVisitToA() {
    return operation.amend("today", new DayAmendment(Map.of(), List.of("=A")));
  }

  private void awaitRevenue(double expected) {
    operation.awaitLedger(total -> assertThat(total.revenue()).isCloseTo(expected, within(1e-6)));
  }

  private List<Map<String, Integer>> layouts() {
    return operation.machines().stream().map(MachineStatus::layout).toList();
  }

  private static FieldReport oneColaSold(LocalDate date, String machine) {
    var sale = new FieldReport.SaleLine(date + "T08:45", machine, "cola", null, null, null);
    return new FieldReport(List.of(sale), null, null);
  }
}
