package org.vendplan.demand.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutageDetectorTest {
  private static OutageDetector log(boolean complete, IntPredicate sells) {
    var window = new EstimationWindow(0, 70 * DAY, complete);
    return new OutageDetector(List.of(SalesFixture.dailySales(70, sells)), window);
  }

  private static IntStream uncoveredDays(OutageDetector log) {
    return IntStream.range(0, 70).filter(day -> !log.covers(day * DAY));
  }

  @Test
  void aMachineCountsFromItsFirstSale() {
    assertThat(uncoveredDays(log(true, day -> day >= 2))).containsExactly(0, 1);
  }

  @Test
  void aSilentWeekIsAnOutage() {
    assertThat(uncoveredDays(log(true, day -> day / 7 != 3)))
        .containsExactly(21, 22, 23, 24, 25, 26, 27);
  }

  @Test
  void aShorterSilenceInACompleteLogIsALackOfDemand() {
    assertThat(uncoveredDays(log(true, day -> day < 21 || day > 26))).isEmpty();
  }

  @Test
  void inOperationOneSilentDayAtABusyMachineIsAMissingReport() {
    assertThat(uncoveredDays(log(false, day -> day != 30))).containsExactly(30);
  }

  @Test
  void aSiteThatClosesEveryWeekendHasNoOutage() {
    assertThat(uncoveredDays(log(false, day -> day % 7 != 2 && day % 7 != 3))).isEmpty();
  }
}
