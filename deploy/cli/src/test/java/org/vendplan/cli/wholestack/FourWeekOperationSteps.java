package org.vendplan.cli.wholestack;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.cli.support.OrderedSteps;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.formats.json.Json;

/** Four weeks of daily operation through all three services, on a clock that the test sets. */
@OrderedSteps
abstract class FourWeekOperationSteps {
  static final String NAME = "south.1";
  static final LocalDate FIRST_MONDAY = LocalDate.of(2026, 3, 9);
  private static final ZoneId DEPOT_ZONE = ZoneId.of("Europe/Berlin");
  private static final String NOBODY = "";

  final OperationApi operation = new OperationApi(WholeStackIT.stack.url(), NAME);
  CommandShell shell;

  private final OperationTopics topics = new OperationTopics(WholeStackIT.stack.kafka(), NAME);
  private final FakeMachinesAndDrivers field =
      new FakeMachinesAndDrivers(FIRST_MONDAY.atStartOfDay());
  private final List<Integer> issuedDays = new ArrayList<>();
  private LocalDate previewDate = FIRST_MONDAY.plusDays(1);

  /** As first served, before the later weeks' reports and estimates. */
  private List<MachineDaySales> firstWeek = List.of();

  /** The last day that has begun, counted from 1. */
  private int day;

  @BeforeAll
  void writeTheNetwork(@TempDir Path folder) throws IOException {
    shell = WholeStackIT.stack.shellIn(folder);
    FakeMachinesAndDrivers.writeNetwork(shell, "net");
    setClock(FIRST_MONDAY.atTime(5, 0));
  }

  @AfterAll
  void stopTheOperation() throws Exception {
    assertThat(shell.succeed("operate --stop --name " + NAME).out()).contains(NAME);
  }

  @Test
  @Order(1)
  void operatingBeginsTodayAndPointsToAProposal() throws Exception {
    assertThat(shell.succeed("operate net --name " + NAME).out())
        .contains("runs from 2026-03-09", "New layouts for 1 machine");
  }

  @Test
  @Order(2)
  void theAcceptedProposalTakesOutTheSoupThatNobodyBuys() throws Exception {
    assertThat(shell.succeed("proposals " + NAME + " --accept C").out())
        .containsPattern("C,accepted,.*,soup,2,0");
  }

  @Test
  @Order(3)
  void aLaterDayIsAPreviewWhoseVanCarriesWhatItsMachinesGet() throws Exception {
    while (operation.preview(previewDate).dispatch().routes().isEmpty()) {
      previewDate = previewDate.plusDays(1);
    }

    assertThat(shell.succeed("dispatch " + NAME + " --date " + previewDate + " --out day").out())
        .contains("a preview");
    assertThat(unitsPacked("day/van-picks.csv"))
        .isPositive()
        .isEqualTo(unitsPacked("day/machine-picks.csv"));
  }

  @Test
  @Order(4)
  void theDaysFilesEscapeNamesAndPlaceTheStops() throws Exception {
    JsonNode map = Json.read(shell.read("day/routes.geojson"), JsonNode.class);

    assertThat(shell.read("day/driver-sheets.html"))
        .contains("destination=48.8")
        .doesNotContain("<b>B");
    assertThat(shell.read("day/routes.csv")).doesNotContain(",=A");
    assertThat(map.at("/features/0/geometry/coordinates").toString()).isEqualTo("[9.2,48.8]");
  }

  @Test
  @Order(5)
  void aForcedVisitIsUnservedUntilTheVansAreBack() {
    String date = previewDate.toString();

    var withoutVans = operation.amend(date, new DayAmendment(Map.of("van", 0), List.of("=A")));
    var asBefore = operation.amend(date, DayAmendment.NONE);

    assertThat(withoutVans.dispatch().unserved())
        .extracting(UnservedMachine::machine)
        .contains("=A");
    assertThat(asBefore.dispatch().unserved()).isEmpty();
  }

  @Test
  @Order(6)
  void routesAreIssuedUnaskedOnEachWorkingMorning() throws IOException {
    liveUntilTheEndOf(7);

    assertThat(issuedDays).containsExactly(1, 2, 3, 4, 5);
    firstWeek = operation.expectations("");
  }

  @Test
  @Order(7)
  void aMissedVisitIsMadeOnTheNextWorkingDay() throws IOException {
    DepotDayRoutes routes = beginTheNextDayWithStops();
    String missed = machinesOn(routes).get(0);
    sendTwice(workTheDay(routes, missed));

    DepotDayRoutes next = beginTheNextWorkingDay(7);

    assertThat(machinesOn(next)).contains(missed);
    assertThat(next.missed()).containsExactly(missed);
    sendTwice(workTheDay(next, NOBODY));
  }

  @Test
  @Order(8)
  void aReportThatComesThreeDaysLateAndTwiceByKafkaCountsOnce() throws IOException {
    liveUntilTheEndOf(14);
    FieldReport late = workTheDay(beginTheNextDayWithStops(), NOBODY);
    liveUntilTheEndOf(day + 3);

    topics.sendReport("first", late);
    topics.sendReport("again", late);

    operation.awaitLedger(
        total -> {
          assertThat(total.revenue()).isCloseTo(field.revenue, within(1e-6));
          assertThat(total.visits()).isEqualTo(field.visits);
        });
  }

  @Test
  @Order(9)
  void afterADayOfDowntimeOnlyThePresentDayIsIssued() throws Exception {
    liveUntilTheEndOf(23);
    // The service's clock passes over day 24, as if the service had been down.
    day++;
    sendTwice(sellOnly());
    WholeStackIT.stack.killAllocation();

    sendTwice(workTheDay(beginTheNextWorkingDay(9), NOBODY));

    assertThat(issuedDays).endsWith(23, 25);
    assertThat(shell.run("dispatch " + NAME + " --date 2026-04-01 --out day").err())
        .contains("no routes were issued on 2026-04-01");
  }

  @Test
  @Order(10)
  void afterFourWeeksEveryMachinesStockIsKnownExactly() throws IOException {
    liveUntilTheEndOf(28);
    setClock(date().atTime(23, 0));
    field.holdStockUntil(date().plusDays(1).atStartOfDay());
    operation.settle();

    assertThat(operation.machines()).hasSize(3);
    for (MachineStatus machine : operation.machines()) {
      for (var units : field.stock.get(machine.machine()).entrySet()) {
        assertThat(machine.stock().getOrDefault(units.getKey(), 0))
            .as("%s in %s", units.getKey(), machine.machine())
            .isEqualTo(units.getValue());
      }
    }
  }

  @Test
  @Order(11)
  void theAcceptedLayoutIsInForce() {
    assertThat(operation.machines().get(2).layout()).containsOnlyKeys("cola", "tea");
  }

  @Test
  @Order(12)
  void theLedgerAgreesWithTheBooksThatTheTestKept() {
    operation.awaitLedger(
        total -> {
          assertThat(operation.bookedDays()).hasSize(28);
          assertThat(total.revenue()).isCloseTo(field.revenue, within(1e-6));
          assertThat(total.holding()).isCloseTo(field.holding, within(1e-6));
          assertThat(total.visits()).isEqualTo(field.visits);
          assertThat(total.vanDays()).isEqualTo(field.vanDays);
          assertThat(total.km()).isCloseTo(field.km, within(1e-6));
          assertThat(total.waste()).isCloseTo(0, within(1e-6));
          assertThat(total.profit()).isCloseTo(field.profit(), within(1e-6));
        });
  }

  @Test
  @Order(13)
  void theMetricsShowTheRealProfit() {
    assertThat(realGauge("vendplan_profit"))
        .containsExactly(new double[] {field.profit()}, within(1e-6));
  }

  private double[] realGauge(String name) {
    String series = name + "{depot=\"Depot\",policy=\"profit\",source=\"real\"";
    String scrape = given().get(operation.url() + "/simulation/q/metrics").asString();

    return scrape
        .lines()
        .filter(line -> line.startsWith(series))
        .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".* ", "")))
        .toArray();
  }

  @Test
  @Order(14)
  void eachIssuedDayWasRoutedExactlyOnce() {
    assertThat(topics.routedDays()).containsExactlyInAnyOrderElementsOf(issuedDays);
  }

  @Test
  @Order(15)
  void whatWasExpectedOfEachMachinesDayIsKeptAndNeverRewritten() {
    List<MachineDaySales> days = operation.expectations("");

    assertThat(days).hasSize(3 * 28).allSatisfy(sales -> assertThat(sales.expected()).isNotNull());
    assertThat(days.stream().mapToDouble(sales -> sales.actual().revenue()).sum())
        .isCloseTo(field.revenue, within(1e-6));
    assertThat(firstWeek).isNotEmpty();
    assertThat(days.subList(0, firstWeek.size()))
        .extracting(MachineDaySales::expected)
        .isEqualTo(firstWeek.stream().map(MachineDaySales::expected).toList());
    assertThat(operation.expectations("?from=2026-03-10&to=2026-03-11&machine=C")).hasSize(2);
  }

  @Test
  @Order(16)
  void theLedgerAndTheMetricsShowTheSameExpectation() throws Exception {
    double expected =
        operation.expectations("").stream().mapToDouble(sales -> sales.expected().revenue()).sum();

    assertThat(expected).isPositive();
    assertThat(
            operation.bookedDays().stream()
                .mapToDouble(booked -> booked.expected().revenue())
                .sum())
        .isCloseTo(expected, within(1e-6));
    assertThat(realGauge("vendplan_expected_revenue"))
        .containsExactly(new double[] {expected}, within(1e-6));
    assertThat(realGauge("vendplan_actual_revenue"))
        .containsExactly(new double[] {field.revenue}, within(1e-6));
    assertThat(shell.succeed("ledger " + NAME + " --expected").out())
        .contains(",km,margin,expected_units_sold,expected_revenue,expected_margin");
  }

  void setClock(LocalDateTime atTheDepot) throws IOException {
    WholeStackIT.stack.setClock(atTheDepot.atZone(DEPOT_ZONE).toInstant());
  }

  private LocalDate date() {
    return FIRST_MONDAY.plusDays(day - 1);
  }

  private boolean tomorrowIsWeekend() {
    return date().plusDays(1).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  private void liveUntilTheEndOf(int lastDay) throws IOException {
    assertThat(day).as("the day that the steps before ended on").isLessThanOrEqualTo(lastDay);
    while (day < lastDay) {
      if (tomorrowIsWeekend()) {
        liveAWeekendDay();
      } else {
        sendTwice(workTheDay(beginTheNextWorkingDay(7), NOBODY));
      }
    }
  }

  private void liveAWeekendDay() {
    day++;
    sendTwice(sellOnly());
  }

  private DepotDayRoutes beginTheNextWorkingDay(int hour) throws IOException {
    while (tomorrowIsWeekend()) {
      liveAWeekendDay();
    }
    day++;
    setClock(date().atTime(hour, 0));
    DepotDayRoutes routes = operation.awaitIssuedRoutes(date());
    issuedDays.add(day);
    return routes;
  }

  private DepotDayRoutes beginTheNextDayWithStops() throws IOException {
    DepotDayRoutes routes = beginTheNextWorkingDay(7);
    while (machinesOn(routes).isEmpty()) {
      assertThat(day).as("the day by which no machine had come due").isLessThan(28);
      sendTwice(sellOnly());
      routes = beginTheNextWorkingDay(7);
    }
    return routes;
  }

  /** The drivers come at 10:00, and the customers at 14:00. */
  private FieldReport workTheDay(DepotDayRoutes routes, String missedMachine) {
    List<FieldReport.VisitLine> visits = field.drive(routes, date().atTime(10, 0), missedMachine);
    return new FieldReport(field.sell(date().atTime(14, 0)), null, visits);
  }

  private FieldReport sellOnly() {
    return new FieldReport(field.sell(date().atTime(14, 0)), null, List.of());
  }

  private void sendTwice(FieldReport report) {
    operation.record(report);
    assertThat(operation.record(report).added()).as("records that a repeat added").isZero();
  }

  private static List<String> machinesOn(DepotDayRoutes routes) {
    return routes.dispatch().refills().stream().map(RefillOrder::machine).toList();
  }

  private int unitsPacked(String pickList) throws IOException {
    return shell.rows(pickList).stream().mapToInt(row -> Integer.parseInt(row.get("packed"))).sum();
  }
}
