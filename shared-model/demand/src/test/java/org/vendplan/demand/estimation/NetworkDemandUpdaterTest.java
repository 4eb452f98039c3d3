package org.vendplan.demand.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;

class NetworkDemandUpdaterTest {
  private static final LocalDateTime START = LocalDateTime.of(2026, 1, 5, 0, 0);

  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("A", 1, 0, 2, 50, 5, 4)
          .machine("B", 2, 0, 2, 50, 7, 3);
  private final DemandObservations seen = new DemandObservations();

  private void sell(int fromDay, int toDay, double units) {
    IntStream.range(fromDay, toDay)
        .forEach(day -> seen.add(new Sale(START.plusDays(day), "A", "cola", units, null, "")));
  }

  private Map<String, Double> demandOn(int day) {
    return NetworkDemandUpdater.update(fixture.network(), seen, START.plusDays(day))
        .machines()
        .get(0)
        .demand();
  }

  @Test
  void withoutFactsNothingChanges() {
    Network stated = fixture.network();

    assertThat(NetworkDemandUpdater.update(stated, seen, START)).isEqualTo(stated);
  }

  @Test
  void whatWasNotSeenKeepsItsStatedDemand() {
    sell(0, 28, 10);

    List<Machine> machines =
        NetworkDemandUpdater.update(fixture.network(), seen, START.plusDays(28)).machines();

    assertThat(machines.get(0).demand().get("cola")).isCloseTo(10, within(0.05));
    assertThat(machines.get(0).demand()).containsEntry("tea", 4.0);
    assertThat(machines.get(1)).isEqualTo(fixture.machines.get(1));
  }

  @Test
  void oneDayMovesDemandOnlyPartOfTheWay() {
    sell(0, 1, 8);

    assertThat(demandOn(1).get("cola")).isBetween(5.5, 7.6);
  }

  @Test
  void lateReportsAreNotALackOfDemand() {
    sell(0, 10, 12);
    sell(11, 21, 12);
    sell(70, 80, 100);

    assertThat(demandOn(60).get("cola")).isCloseTo(12, within(0.05));
  }

  @Test
  void aProductThatStandsUnsoldIsUnwanted() {
    sell(0, 28, 5);
    seen.add(new StockReading(START, "A", "tea", 50));

    assertThat(demandOn(28).get("tea")).isLessThan(0.1);
  }

  @Test
  void aNewProductWasNotOnOfferBeforeItsFirstFilling() {
    sell(0, 11, 5);
    seen.add(new ReportedRefill(START.plusDays(10).plusHours(9), "A", "tea", 0, 30, 0));
    seen.add(new Sale(START.plusDays(10).plusHours(15), "A", "tea", 3, null, ""));

    assertThat(demandOn(11).get("tea")).isBetween(3.0, 5.5);
  }

  @Test
  void takesSalesFromTalliesAndFromCounts() {
    for (int week = 0; week <= 4; week++) {
      LocalDateTime visit = START.plusWeeks(week).plusHours(9);
      seen.add(new AuditedSales(visit.minusWeeks(1), visit, "A", "cola", 70, null));
      seen.add(new ReportedRefill(visit, "A", "tea", 36, 17, 3));
    }

    assertThat(demandOn(30).get("cola")).isCloseTo(10, within(0.5));
    assertThat(demandOn(30).get("tea")).isCloseTo(2, within(0.2));
  }

  @Test
  void aMachineThatIsAlwaysFoundEmptyWantsMoreThanItSold() {
    IntStream.rangeClosed(0, 4)
        .forEach(
            week -> seen.add(new ReportedRefill(START.plusWeeks(week), "A", "cola", 0, 35, 0)));

    assertThat(demandOn(30).get("cola")).isBetween(6.0, 15.0);
  }

  @Test
  void customersOfAProductThatIsNotCarriedAreNotCountedTwice() {
    fixture.substitution("tea", "cola", 0.5);
    sell(0, 28, 7);
    seen.add(new ReportedRefill(START, "A", "cola", 0, 500, 0));

    assertThat(demandOn(28).get("cola")).isCloseTo(5, within(0.05));
    assertThat(demandOn(28)).containsEntry("tea", 4.0);
  }

  @Test
  void contradictoryFactsStillGiveUsableDemand() {
    Random random = new Random(1);
    fixture.substitutions = null;
    for (int round = 0; round < 400; round++) {
      DemandObservations odd = new DemandObservations();
      int hours = 1 + random.nextInt(round % 2 == 0 ? 60 : 3000);
      for (int k = random.nextInt(60); k > 0; k--) {
        LocalDateTime time =
            START.plusMinutes(
                random.nextBoolean() ? 60L * random.nextInt(hours) : random.nextInt(60 * hours));
        String machine = random.nextBoolean() ? "A" : "B";
        String product = List.of("cola", "tea", "other").get(random.nextInt(3));
        int units = random.nextBoolean() ? 0 : random.nextInt(30);
        odd.add(
            switch (random.nextInt(1 + round % 7)) {
              case 0 -> new StockReading(time, machine, product, units);
              case 1 -> new ReportedRefill(time, machine, product, units, random.nextInt(9), 0);
              case 2 -> new ReportedStockout(time, machine, product);
              case 3 ->
                  new AuditedSales(
                      time.minusHours(random.nextInt(99)), time, machine, product, units, null);
              case 4 ->
                  new Sale(
                      time.toLocalDate().atStartOfDay(), machine, product, units - 1, null, "");
              default -> new Sale(time, machine, product, units - 1, null, "");
            });
      }
      Network network =
          NetworkDemandUpdater.update(
              fixture.network(), odd, START.plusHours(random.nextInt(2 * hours)));
      DemandEstimate logged =
          DemandEstimate.fromLog(
              odd, START.plusHours(hours).toLocalDate(), 90, DemandAssumptions.defaults(Map.of()));

      assertThat(
              Stream.concat(
                      network.machines().stream().map(Machine::demand),
                      logged.rates().values().stream())
                  .flatMap(rates -> rates.values().stream()))
          .as("round %d", round)
          .allSatisfy(rate -> assertThat(rate).isBetween(0.0, 100_000.0));
      assertThat(
              network.settings().rhythm().dayProfile().stream().mapToDouble(share -> share).sum())
          .isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void aReadingStampedJustBeforeItsRefillIsIgnored() {
    for (int week = 0; week <= 4; week++) {
      LocalDateTime visit = START.plusWeeks(week).plusHours(9);
      seen.add(new StockReading(visit.minusMinutes(10), "A", "cola", 100));
      seen.add(new ReportedRefill(visit, "A", "cola", 30, 70, 0));
    }

    assertThat(demandOn(30).get("cola")).isCloseTo(10, within(0.5));
  }

  @Test
  void countsFillAGapInTheLog() {
    sell(0, 28, 2);
    seen.add(new StockReading(START.plusDays(28), "A", "cola", 50));
    seen.add(new StockReading(START.plusDays(29), "A", "cola", 19));
    sell(29, 30, 2);

    assertThat(demandOn(30).get("cola")).isGreaterThan(2.5);
  }

  @Test
  void aLogOfCardSalesAloneGivesWayToTheAudits() {
    sell(0, 28, 6);
    for (int day = 0; day < 28; day++) {
      seen.add(
          new AuditedSales(START.plusDays(day), START.plusDays(day + 1), "A", "cola", 10, null));
    }

    assertThat(demandOn(28).get("cola")).isCloseTo(10, within(0.1));
  }
}
