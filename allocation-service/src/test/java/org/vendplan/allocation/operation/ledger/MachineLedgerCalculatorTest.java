package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.TERRITORY;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.at;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.history;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.sale;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.Product;

class MachineLedgerCalculatorTest {
  private static MachineLedgerCalculator.MachineDayLedger book(
      int day, Set<Integer> layoutChangeDays, ReportedFact... facts) {
    Machine machine = TERRITORY.market("M").machine();
    List<Product> products = TERRITORY.network().products();
    return new MachineLedgerCalculator(TERRITORY, history(facts), machine, layoutChangeDays)
        .book(
            at(day, 0).toLocalDate(),
            new MachineTariff(
                new CostRates(0.01, 0.1, 0, 1),
                MachineTerms.NONE,
                name ->
                    products.stream().filter(product -> product.name().equals(name)).findFirst()));
  }

  private static Ledger ledger(
      int from, int to, Set<Integer> layoutChangeDays, ReportedFact... facts) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(day -> book(day, layoutChangeDays, facts).ledger())
        .reduce(Ledger.EMPTY, Ledger::plus);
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
  }

  @Test
  void whatIsRemovedAtAChangeOfLayoutIsNoWaste() {
    var removal = new ReportedRefill(at(2, 18), "M", "tea", 10, 4, 4);

    assertThat(book(2, Set.of(), removal).ledger().waste()).isEqualTo(4);
    assertThat(book(2, Set.of(2), removal).ledger().waste()).isZero();
  }

  @Test
  void reportsTheMomentAtWhichAProductSoldOut() {
    assertThat(book(2, Set.of(), sale(2, 6, 10)).stockouts())
        .containsExactly(new StockoutsSeen.Stockout("M", "cola", at(2, 6)));
  }
}
