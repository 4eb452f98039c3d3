package org.vendplan.cli;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vendplan.domain.api.DayStatus;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.api.OperationStatus;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;

/** What may happen to the operation of {@link OperationCases} on a Monday after its four weeks. */
record OperationChanges(Shell shell, String url, String name, LocalDate today) {
  private RetryingRestClient api() {
    return new RetryingRestClient(url, null);
  }

  private String path() {
    return new OperationClient(api(), name).path();
  }

  void aDayPlannedAgainKeepsWhatWasDriven() throws Exception {
    replan(List.of("=A"));
    Ledger before = ledger();
    api().post(path() + "/records", visit(), ImportSummary.class);
    awaitLedger(now -> assertThat(now.vanDays()).isEqualTo(before.vanDays() + 1));

    assertThat(replan(List.of("=A")).dispatch().refills())
        .as("a forced visit that has been made")
        .noneMatch(refill -> refill.machine().equals("=A"));
    api().post(path() + "/records", sale(today, "=A"), ImportSummary.class);
    awaitLedger(
        now -> {
          assertThat(now.unitsSold()).isGreaterThan(before.unitsSold());
          assertThat(now.vanDays()).isEqualTo(before.vanDays() + 1);
          assertThat(now.km()).isGreaterThan(before.km());
        });

    String route = replan(List.of("=A")).dispatch().routes().get(0).name();
    assertThat(page("/driver?route=" + route))
        .as("a second visit")
        .contains("=A")
        .doesNotContain("✓ Sent");
  }

  void aPreviewFollowsTheReports() throws Exception {
    String tomorrow = "/today?date=" + today.plusDays(1);
    page(tomorrow);
    int edition = routes(today.plusDays(1)).edition();
    assertThat(page(tomorrow)).doesNotContain("data-live");

    api().post(path() + "/records", sale(today, "C"), ImportSummary.class);
    new OperationClient(api(), name).awaitUpToDate("");
    page(tomorrow);

    assertThat(routes(today.plusDays(1)).edition()).isGreaterThan(edition);
  }

  void aLaterReportKeepsNobodyWaiting() throws Exception {
    OperationStatus settled = new OperationClient(api(), name).awaitUpToDate("");
    api().post(path() + "/records", sale(today, "<b>B"), ImportSummary.class);

    assertThat(api().get(path() + "?as_of=" + settled.asOf(), OperationStatus.class).busy())
        .isFalse();
    assertThat(page("/network")).doesNotContain("data-live");
    assertThat(
            given()
                .header("Vendplan-Console", "true")
                .contentType("application/json")
                .body("{\"fields\": {\"step\": [\"accept\"], \"shown\": [\"others\"]}}")
                .post(url + "/allocation/console/" + name + "/network")
                .statusCode())
        .isEqualTo(409);
  }

  void aWrongFileIsTakenOutAgain() throws Exception {
    shell.write("wrong.csv", "time,machine,product,quantity\n" + today + " 08:50,C,tea,5\n");
    double before = ledger().revenue();
    shell.succeed("record " + name + " wrong.csv");
    awaitLedger(now -> assertThat(now.revenue()).isCloseTo(before + 15, within(1e-6)));

    assertThat(shell.succeed("record " + name + " wrong.csv --undo").out())
        .contains("1 record taken out");
    awaitLedger(now -> assertThat(now.revenue()).isCloseTo(before, within(1e-6)));
  }

  /** Its machines keep their layouts, their past is booked once, and a late report still counts. */
  void aRenamedDepotGoesOn() throws Exception {
    Ledger before = ledger();
    List<Map<String, Integer>> layouts = layouts();
    shell.write("net/depots.csv", "depot,lat,lon,time_zone\nYard,48.8,9.2,Europe/Berlin\n");
    shell.succeed("operate net --name " + name);
    api().post(path() + "/records", sale(today.minusDays(3), "C"), ImportSummary.class);

    awaitLedger(
        now -> {
          assertThat(now.revenue()).isCloseTo(before.revenue() + 2, within(1e-6));
          assertThat(List.of(now.visits(), now.vanDays()))
              .containsExactly(before.visits(), before.vanDays());
          assertThat(now.waste()).isCloseTo(before.waste(), within(1e-6));
        });
    assertThat(layouts()).isEqualTo(layouts);
  }

  private FieldReport visit() throws Exception {
    int found = api().get(path() + "/machines", MachineStatus[].class)[0].stock().get("cola");
    return new FieldReport(
        null,
        null,
        List.of(new FieldReport.VisitLine(today + "T08:30", "=A", "cola", found, 1, null)));
  }

  private static FieldReport sale(LocalDate date, String machine) {
    return new FieldReport(
        List.of(new FieldReport.SaleLine(date + "T08:45", machine, "cola", null, null, null)),
        null,
        null);
  }

  private DepotDayRoutes replan(List<String> visits) throws Exception {
    api()
        .put(
            path() + "/days/today/amendment?depot=Depot",
            new DayAmendment(Map.of(), visits),
            DayStatus.class);
    return routes(today);
  }

  private DepotDayRoutes routes(LocalDate date) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> api().get(path() + "/days/" + date, DayStatus.class),
            day -> day.state() == JobState.DONE)
        .depots()
        .get(0);
  }

  private String page(String address) {
    return given()
        .get(url + "/allocation/console/" + name + address)
        .then()
        .statusCode(200)
        .extract()
        .asString();
  }

  private List<Map<String, Integer>> layouts() throws Exception {
    return Stream.of(api().get(path() + "/machines", MachineStatus[].class))
        .map(MachineStatus::layout)
        .toList();
  }

  private Ledger ledger() throws Exception {
    new OperationClient(api(), name).awaitUpToDate("");
    AtomicReference<Ledger> last = new AtomicReference<>();
    return await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(1500))
        .atMost(Duration.ofMinutes(1))
        .until(this::booked, now -> now.equals(last.getAndSet(now)));
  }

  private Ledger booked() throws Exception {
    return Stream.of(
            api().get("/simulation/v1/operations/" + name + "/ledger", BookedDayLedger[].class))
        .map(BookedDayLedger::ledger)
        .reduce(Ledger.EMPTY, Ledger::plus);
  }

  private void awaitLedger(Consumer<Ledger> check) {
    await().atMost(Duration.ofMinutes(1)).untilAsserted(() -> check.accept(booked()));
  }
}
