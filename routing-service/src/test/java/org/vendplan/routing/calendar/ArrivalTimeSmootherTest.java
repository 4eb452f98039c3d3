package org.vendplan.routing.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vendplan.routing.search.ProblemFixture.route;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.ProblemFixture;
import org.vendplan.routing.search.RoutingProblem;

class ArrivalTimeSmootherTest {
  /** Two stops are visited on both days, but in opposite orders: at minutes 100 and 244. */
  private static TimedCalendar uneven(ProblemFixture fixture) {
    DepotTerritory territory = new NetworkFixture().territory();
    var daily = new MachineGapOptions("A", List.of(new VisitGapOption(0, 1, 1000, 1, 0, 5000)));
    var table = new GapOptionTable(daily, 1, 0);
    var patterns = new GapBasedVisitPatterns(List.of(table, table), territory.timeline(), 2);
    var days = List.of(List.of(route(1, 2)), List.of(route(2, 1)));
    RoutingProblem problem = fixture.build();
    return new TimedCalendar(
        territory, problem, patterns, new PeriodicSolution(days, new long[] {0, 0b11, 0b11}));
  }

  private final ProblemFixture fixture = new ProblemFixture().stop(69, 72, 1).stop(69, -72, 1);

  @Test
  void winsBackWhatUnevenGapsLose() {
    TimedCalendar calendar = uneven(fixture);
    double evenProfit = 4 * 1000 - 2 * (100 + 344);
    // Each of the four gaps is a tenth of a day too long or too short.
    assertThat(calendar.profit()).isCloseTo(evenProfit - 4 * 5000 * 0.1 * 0.1, within(1e-6));

    ArrivalTimeSmoother.smooth(calendar, 1);

    assertThat(calendar.arrivals[0]).isEqualTo(calendar.arrivals[1]);
    assertThat(calendar.profit()).isCloseTo(evenProfit, within(1e-6));
  }

  @Test
  void neverMovesAVisitPastClosingTime() {
    TimedCalendar calendar = uneven(fixture.open(1, 0, 150));
    calendar.days.get(1).set(0, route(1, 2));

    ArrivalTimeSmoother.smooth(calendar, 1);

    assertThat(calendar.days).containsOnly(List.of(route(1, 2)));
    assertThat(calendar.arrivals[1]).containsExactly(0, 100, 244);
  }
}
