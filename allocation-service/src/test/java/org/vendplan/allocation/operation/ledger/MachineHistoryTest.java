package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;

/** One machine that starts with 10 colas at 08:00 on 5 January, and expects to sell 4 a day. */
class MachineHistoryTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);

  private final DepotTerritory territory =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 3, 1)
          .machine("M", 1, 0, 2, 10, 4, 2)
          .territory();

  private static LocalDateTime at(int day, int hour) {
    return MONDAY.plusDays(day - 1).atTime(hour, 0);
  }

  private static Sale sale(int day, int hour, int units) {
    return new Sale(at(day, hour), "M", "cola", units, null, "");
  }

  private MachineHistory history(ReportedFact... facts) {
    return new MachineHistory(
        territory, new MachineOpeningState(1, Map.of("cola", 10, "tea", 10), 3), List.of(facts));
  }

  private KnownMachineState known(ReportedFact... facts) {
    return history(facts)
        .knownState(
            territory.market("M").machine(), 2, Set.of("cola", "tea"), PlanTimeline.startOf(9));
  }

  private Ledger ledger(int from, int to, Set<Integer> changeovers, ReportedFact... facts) {
    MachineLedgerCalculator accounts =
        new MachineLedgerCalculator(
            territory, history(facts), territory.market("M").machine(), changeovers);
    return IntStream.rangeClosed(from, to)
        .mapToObj(
            day ->
                accounts
                    .book(
                        at(day, 0).toLocalDate(),
                        new CostRates(0.01, 0.1, 0, 1),
                        name ->
                            territory.network().products().stream()
                                .filter(product -> product.name().equals(name))
                                .findFirst())
                    .ledger())
        .reduce(Ledger.EMPTY, Ledger::plus);
  }

  @Test
  void isFullUntilAReadingSaysOtherwise() {
    assertThat(known())
        .isEqualTo(
            new KnownMachineState(
                "M", 1, false, 3, at(1, 8), Map.of("cola", 10, "tea", 10), false, false));
    assertThat(known(new StockReading(at(1, 6), "M", "cola", 2)).stock()).containsEntry("cola", 2);
  }

  @Test
  void takesSalesOffTheLastCountWhateverTheirOrder() {
    KnownMachineState known =
        known(
            sale(2, 15, 2),
            new ReportedRefill(at(2, 10), "M", "cola", 6, 4, 0),
            sale(2, 10, 1),
            sale(1, 9, 3));

    assertThat(known.stock()).isEqualTo(Map.of("cola", 8, "tea", 10));
    assertThat(List.of(known.lastVisit(), known.nextDue())).containsExactly(2, 4);
  }

  @Test
  void expectsAProductThatWasNotCountedToHaveSoldAsUsual() {
    assertThat(known(new StockReading(at(3, 8), "M", "cola", 1)).stock())
        .isEqualTo(Map.of("cola", 1, "tea", 6));
  }

  @Test
  void seesAVisitInARiseOfTheStock() {
    assertThat(
            known(
                    new StockReading(at(3, 6), "M", "cola", 1),
                    new StockReading(at(4, 6), "M", "cola", 9))
                .lastVisit())
        .isEqualTo(3);
  }

  @Test
  void countsASaleOnceThoughThreeSourcesShowIt() {
    ReportedFact first = new ReportedRefill(at(1, 10), "M", "cola", 10, 0, 0);
    ReportedFact second = new ReportedRefill(at(3, 10), "M", "cola", 4, 6, 0);
    ReportedFact audit = new AuditedSales(at(1, 10), at(3, 10), "M", "cola", 6, 12.0);

    for (ReportedFact[] facts :
        new ReportedFact[][] {
          {first, second},
          {audit},
          {first, second, audit},
          {first, second, audit, sale(1, 12, 2)},
          {first, second, audit, sale(1, 12, 2), sale(2, 12, 4)}
        }) {
      Ledger ledger = ledger(1, 3, Set.of(), facts);
      assertThat(ledger.unitsSold()).isEqualTo(6);
      assertThat(ledger.revenue()).isCloseTo(12, within(1e-9));
    }
  }

  @Test
  void addsTheCashSalesThatOnlyTheAuditsShowOnce() {
    // The log's clock puts 35 of the second audit's sales before the first.
    assertThat(
            ledger(
                    1,
                    4,
                    Set.of(),
                    sale(1, 9, 1),
                    sale(1, 12, 65),
                    sale(2, 12, 5),
                    sale(4, 9, 1),
                    new AuditedSales(at(1, 10), at(2, 10), "M", "cola", 50, null),
                    new AuditedSales(at(2, 10), at(3, 10), "M", "cola", 60, null))
                .unitsSold())
        .isEqualTo(1 + 50 + 60 + 1);
  }

  @Test
  void believesAFullLogOverAnAuditThatCountsARefundOrAnotherProduct() {
    assertThat(
            ledger(
                    1,
                    4,
                    Set.of(),
                    sale(1, 9, 1),
                    sale(2, 9, 50),
                    sale(2, 10, -1),
                    sale(4, 9, 1),
                    new AuditedSales(at(1, 10), at(3, 10), "M", "tea", 50, null))
                .unitsSold())
        .isEqualTo(51);
  }

  @Test
  void takesWhatAnAuditShowsAfterARefillOffTheNewStock() {
    // Of the second audit's 10, one was left to sell before the refill.
    assertThat(
            known(
                    new StockReading(at(1, 20), "M", "cola", 8),
                    new AuditedSales(at(1, 20), at(2, 20), "M", "cola", 7, null),
                    new ReportedRefill(at(3, 9), "M", "cola", 0, 20, 0),
                    new AuditedSales(at(2, 20), at(3, 20), "M", "cola", 10, null))
                .stock())
        .containsEntry("cola", 11);
  }

  @Test
  void takesAMissingUnitForALossWhereTheLogRunsThrough() {
    assertThat(
            ledger(
                    1,
                    4,
                    Set.of(),
                    sale(1, 9, 1),
                    new StockReading(at(1, 10), "M", "cola", 9),
                    sale(2, 9, 1),
                    new StockReading(at(3, 10), "M", "cola", 5),
                    sale(4, 9, 1))
                .unitsSold())
        .isEqualTo(3);
  }

  @Test
  void booksADayByHand() {
    ReportedFact[] facts = {
      sale(2, 6, 10),
      new ReportedRefill(at(2, 18), "M", "cola", 0, 8, 0),
      new ReportedRefill(at(2, 18), "M", "tea", 10, 4, 4)
    };
    Ledger day = ledger(2, 2, Set.of(), facts);

    // Cola: 10 for a quarter of the day, none for half, 8 for a quarter. Tea: 10 throughout.
    assertThat(day.holding()).isCloseTo(0.01 * (2 * 4.5 + 3 * 10), within(1e-9));
    assertThat(day.profit()).isCloseTo(20 - 10 - 0.39 - (2 + 1) - 4, within(1e-9));
    assertThat(List.of(day.unitsLost(), day.visits())).containsExactly(2L, 1L);
    assertThat(ledger(2, 2, Set.of(2), facts).waste()).isZero();
  }
}
