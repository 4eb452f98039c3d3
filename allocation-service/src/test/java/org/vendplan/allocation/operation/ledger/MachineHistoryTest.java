package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.TERRITORY;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.at;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.history;
import static org.vendplan.allocation.operation.ledger.MachineHistoryFixture.sale;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;

class MachineHistoryTest {
  private KnownMachineState known(ReportedFact... facts) {
    return history(facts)
        .knownState(
            TERRITORY.market("M").machine(), 2, Set.of("cola", "tea"), PlanTimeline.startOf(9));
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
}
