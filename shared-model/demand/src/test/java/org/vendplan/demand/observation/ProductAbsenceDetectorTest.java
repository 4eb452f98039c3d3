package org.vendplan.demand.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.observation.SellingRecord.Ending;
import org.vendplan.demand.reconciliation.StockCount;

class ProductAbsenceDetectorTest {
  private static ProductAbsenceDetector detect(IntPredicate sells, StockCount... counts) {
    return new ProductAbsenceDetector(
        SalesFixture.dailySales(90, sells), List.of(counts), SalesFixture.runningLog(90));
  }

  @Test
  void aLateStarterWasAbsentThroughItsFirstDay() {
    assertThat(detect(day -> day >= 60).spans).containsExactly(new UnavailableSpan(0, 61 * DAY));
  }

  @Test
  void aLongPauseOfASteadySellerIsAnAbsence() {
    assertThat(detect(day -> day < 30 || day >= 60).spans)
        .containsExactly(new UnavailableSpan(30 * DAY, 61 * DAY));
  }

  @ParameterizedTest
  @CsvSource({"0, SELLING", "13, MISSING", "14, WITHDRAWN"})
  void aLastSilenceOfFourteenDaysIsAWithdrawal(int silentDays, Ending ending) {
    assertThat(detect(day -> day < 90 - silentDays).sellingRecord.ending()).isEqualTo(ending);
  }

  @Test
  void aSilenceWithStockIsNoAbsence() {
    var stocked = new StockCount(0, StockCount.Kind.READING, 5, 5);

    assertThat(detect(day -> day < 30, stocked).spans).isEmpty();
  }
}
