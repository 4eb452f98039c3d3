package org.vendplan.allocation.planning.profit;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.PinnedChoices;

/** A machine that sells 10 a day at a margin of 1, and holds far more than it needs. */
class VisitGapEvaluatorTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 1, 200, 10);

  private List<VisitGapOption> options() {
    return new VisitGapEvaluator(fixture.territory(), fixture.territory().market("A"))
        .options()
        .gaps();
  }

  @Test
  void offersEachGapUpToTheLimitWithItsMargin() {
    fixture.maxInterval = 3;

    assertThat(options())
        .extracting(VisitGapOption::days, gap -> Math.round(gap.margin()))
        .containsExactly(tuple(1, 10L), tuple(2, 20L), tuple(3, 30L));
  }

  @Test
  void bridgesTheWeekendEvenBeyondTheLimit() {
    fixture.weekdaysOnly().maxInterval = 1;

    assertThat(options()).extracting(VisitGapOption::days).containsExactly(1, 1, 1, 1, 3);
  }

  @Test
  void offersOnlyTheGapsBetweenPinnedWeekdays() {
    fixture.machines.replaceAll(
        machine -> machine.withPins(new PinnedChoices(null, null, List.of(MONDAY, THURSDAY))));

    assertThat(options())
        .extracting(VisitGapOption::from, VisitGapOption::days)
        .containsExactly(tuple(0, 3), tuple(3, 4));
  }
}
