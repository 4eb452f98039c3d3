package org.vendplan.allocation.replenishment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.RefillMarginCurve;

/** A refill earns 10 for each day of demand, up to 4 days, and a visit costs 8. */
class VisitHorizonTest {
  private static final RefillMarginCurve CURVE =
      new RefillMarginCurve(1, new double[] {0, 4, 28}, new double[] {0, 40, 40}, 0, 0);

  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1);

  private VisitHorizon from(int today) {
    DepotTerritory territory = fixture.territory();
    return new VisitHorizon(territory, territory.market("M").machine(), CURVE, 1, 8, today);
  }

  private int nextVisitAfter(int today) {
    VisitHorizon horizon = from(today);
    return horizon.day(horizon.nextAfterToday());
  }

  @Test
  void withEveryDayAlikeTheNextVisitComesAfterTheIdealGapAndNothingIsLost() {
    assertThat(nextVisitAfter(1)).isEqualTo(5);
    assertThat(from(1).futureProfit(0)).isCloseTo(0, within(1e-9));
  }

  @Test
  void aVisitThatWouldFallOnAHolidayComesTheDayBefore() {
    var friday = LocalDate.of(2026, 1, 9);
    fixture.access = new AccessCalendar(List.of(friday), Map.of(), Map.of(), Map.of());

    // A day early loses a quarter of a visit, 2. A day late would lose a day's profit, 8.
    assertThat(nextVisitAfter(1)).isEqualTo(4);
    assertThat(from(1).futureProfit(0)).isCloseTo(-2, within(1e-9));
  }

  @Test
  void shutDaysDoNotCountTowardsTheGap() {
    fixture.shut("M", 3, 12);

    assertThat(nextVisitAfter(1)).isEqualTo(15);
  }
}
