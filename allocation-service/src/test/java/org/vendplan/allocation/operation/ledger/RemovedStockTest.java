package org.vendplan.allocation.operation.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.ReportedRefill;

class RemovedStockTest {
  private static final LocalDateTime NOON = LocalDateTime.of(2026, 1, 5, 12, 0);

  /** Five come out of a slot that changes, and two spoiled ones out of one that is refilled. */
  private final ReportedRefill bySlot =
      new ReportedRefill(NOON, "M", "cola", 5, 0, 5)
          .inSlot("A1")
          .plus(new ReportedRefill(NOON, "M", "cola", 3, 9, 2).inSlot("A2"));

  @Test
  void onlyWhatAChangeTakesOutGoesBackToTheDepot() {
    assertThat(RemovedStock.of(bySlot, true)).isEqualTo(new RemovedStock("cola", 2, 5));
    assertThat(RemovedStock.of(bySlot, false)).isEqualTo(new RemovedStock("cola", 7, 0));
  }

  @Test
  void aReportByProductCannotTellThemApart() {
    assertThat(RemovedStock.of(new ReportedRefill(NOON, "M", "cola", 8, 9, 7), true))
        .isEqualTo(new RemovedStock("cola", 0, 7));
  }
}
