package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;

/** A machine that sells 10 a day at a margin of 1; a visit's share of its van is 5. */
class CalendarLayoutFitterTest {
  private static MachinePlan plan(int calendarDays, int... visitDays) {
    var fixture = new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 1, 48, 10);
    fixture.costs = new CostRates(0.01, 0, 0, 0);
    var evaluator = new VisitGapEvaluator(fixture.territory(), fixture.territory().market("A"));
    var visits =
        IntStream.of(visitDays)
            .mapToObj(day -> new VisitOpportunity(day - 1, true, 240, 3, 5))
            .toList();
    return new CalendarLayoutFitter(evaluator, calendarDays, visits).plan();
  }

  @Test
  void isFirstDueAtThePlannedVisitAfterDayOne() {
    assertThat(plan(4, 1))
        .extracting(MachinePlan::intervalDays, MachinePlan::firstDay)
        .containsExactly(4.0, 5);
  }

  @Test
  void saysWhatToExpect() {
    ProfitOutlook outlook = plan(4, 1).outlook();

    // Nearly 40 sales, less 5 for the visit and 2.2 for holding, in four days.
    assertThat(outlook.profit()).isCloseTo(8.1, within(0.1));
    assertThat(outlook.longerGain()).isNegative();
  }

  @Test
  void fillsLowerBeforeAShorterGap() {
    var visits = plan(4, 1, 2).itinerary().visits();

    assertThat(visits.get(0).fillTo().get(0)).as("for one day").isBetween(15, 20);
    assertThat(visits.get(1).fillTo().get(0)).as("for three days").isBetween(36, 44);
  }
}
