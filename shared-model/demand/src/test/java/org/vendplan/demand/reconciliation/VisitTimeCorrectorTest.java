package org.vendplan.demand.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;

class VisitTimeCorrectorTest {
  private static final LocalDateTime DAY = LocalDateTime.of(2026, 1, 5, 0, 0);
  private static final List<StockReading> REFILLED_AFTER_ELEVEN =
      List.of(reading(9, 2), reading(11, 2), reading(12, 10), reading(15, 8));

  private static StockReading reading(int hour, int stock) {
    return new StockReading(DAY.plusHours(hour), "M", "cola", stock);
  }

  private static ReportedRefill cola(int hour, int found, int filled) {
    return new ReportedRefill(DAY.plusHours(hour), "M", "cola", found, filled, 0);
  }

  private static List<ReportedRefill> corrected(
      List<ReportedRefill> refills, List<StockReading> readings) {
    return new VisitTimeCorrector(refills, readings).correctedRefills();
  }

  @Test
  void movesAWholeVisitToTheRiseThatTheReadingsShow() {
    ReportedRefill tea = new ReportedRefill(DAY.plusHours(10), "M", "tea", 5, 0, 0);

    assertThat(corrected(List.of(cola(10, 2, 8), tea), REFILLED_AFTER_ELEVEN))
        .extracting(ReportedRefill::time)
        .containsExactly(DAY.withHour(11).withSecond(1), DAY.withHour(11).withSecond(1));
    assertThat(corrected(List.of(cola(19, 2, 8)), REFILLED_AFTER_ELEVEN))
        .extracting(ReportedRefill::time)
        .containsExactly(DAY.withHour(12).minusSeconds(1));
  }

  @Test
  void leavesAVisitThatTheRiseDoesNotFit() {
    for (List<ReportedRefill> visits :
        List.of(
            List.of(cola(12, 2, 8)),
            List.of(cola(19, 7, 3)),
            List.of(cola(34, 2, 8)),
            List.of(cola(12, 1, 9), cola(19, 2, 8)))) {
      assertThat(corrected(visits, REFILLED_AFTER_ELEVEN)).isEqualTo(visits);
    }
  }

  @Test
  void takesAVisitFromThePhoneAndTheSheetOnce() {
    assertThat(corrected(List.of(cola(13, 2, 8), cola(10, 2, 8), cola(34, 2, 8)), List.of()))
        .containsExactly(cola(10, 2, 8), cola(34, 2, 8));
  }
}
