package org.vendplan.routing.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.PlanTimeline;

class GapBasedVisitPatternsTest {
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  private final PlanTimeline timeline = new NetworkFixture().territory().timeline();

  /** Visits are taken to be so dear that the longest gaps are searched too. */
  private GapBasedVisitPatterns patterns(int days, double... margins) {
    return new GapBasedVisitPatterns(List.of(GapFixture.table(1e9, margins)), timeline, days);
  }

  @Test
  void measuresTheFirstVisitsGapRoundTheEndOfTheCalendar() {
    GapBasedVisitPatterns patterns = patterns(5, 10, 19, 27);

    assertThat(patterns.load(1, 0b01010, 1)).isEqualTo(3);
    assertThat(patterns.load(1, 0b01010, 3)).isEqualTo(2);
    assertThat(patterns.margin(1, 0b01010)).isEqualTo(27 + 19);
  }

  @Test
  void hasNoPatternIfTheOpenDaysAreTooFarApart() {
    assertThat(patterns(4, 10, 19).best(1, new double[] {1, 1, CLOSED, CLOSED})).isZero();
  }

  @Test
  void choosesThePatternThatTryingThemAllChooses() {
    var random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int days = 1 + random.nextInt(9);
      double[] margins = new double[days];
      Arrays.setAll(margins, i -> 10 * (i + 1) * random.nextDouble());
      GapBasedVisitPatterns patterns = patterns(days, margins);
      double[] costs = random.doubles(days, 0, 10).toArray();
      LongToDoubleFunction profit = pattern -> patterns.margin(1, pattern) - costOf(pattern, costs);

      assertThat(profit.applyAsDouble(patterns.best(1, costs)))
          .isCloseTo(
              LongStream.range(1, 1L << days).mapToDouble(profit).max().orElseThrow(),
              within(1e-9));
    }
  }

  private static double costOf(long pattern, double[] costs) {
    return BitSet.valueOf(new long[] {pattern}).stream().mapToDouble(day -> costs[day]).sum();
  }
}
