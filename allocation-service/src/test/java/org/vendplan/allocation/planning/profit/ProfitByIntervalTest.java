package org.vendplan.allocation.planning.profit;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.PinnedChoices;

/** A machine that sells 10 a day at a margin of 1, and never runs out; a visit costs 14. */
class ProfitByIntervalTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 1, 200, 10);

  private ProfitByInterval profit() {
    fixture.maxInterval = 7;
    return new ProfitByInterval(fixture.territory(), fixture.territory().market("A"), 14);
  }

  @Test
  void spreadsAVisitsCostOverTheInterval() {
    assertThat(profit().dailyProfitAt(2)).isCloseTo(10 - 7, within(0.01));
    assertThat(profit().bestDailyProfit()).isCloseTo(10 - 2, within(0.01));
  }

  @Test
  void chargesPinnedDaysForTheExtraVisitAWeek() {
    fixture.machines.replaceAll(
        machine -> machine.withPins(new PinnedChoices(null, null, List.of(MONDAY, THURSDAY))));

    assertThat(profit().costOfPinnedDays()).isCloseTo(2, within(0.01));
  }
}
