package org.vendplan.demand.reconciliation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunningTotalTest {
  /** 10 units evenly from minute 0 to 100, and 3 at minute 50. */
  private final RunningTotal total =
      RunningTotal.ofUnits(
          List.of(new SalesInterval(50, 50, 3, null), new SalesInterval(0, 100, 10, null)));

  @ParameterizedTest
  @CsvSource({"-5, 0", "20, 2", "50, 8", "80, 11", "500, 13"})
  void addsSpreadAndInstantSales(double minute, double units) {
    assertThat(total.until(minute)).isCloseTo(units, within(1e-9));
  }

  @Test
  void canLeaveOutTheSalesOfTheVeryMinute() {
    assertThat(total.before(50)).isCloseTo(5, within(1e-9));
  }

  @Test
  void listsOnlyTheBreakpointsStrictlyInside() {
    assertThat(total.breakpointsBetween(0, 100).toArray()).containsExactly(50);
  }

  @Test
  void runsThroughOnlyWhatItsSalesEnclose() {
    assertThat(total.runsThrough(10, 90)).isTrue();
    assertThat(total.runsThrough(-1, 90)).isFalse();
    assertThat(total.runsThrough(10, 101)).isFalse();
  }
}
