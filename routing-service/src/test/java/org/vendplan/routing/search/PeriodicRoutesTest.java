package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PeriodicRoutesTest {
  private static final AdaptivePenalties PROHIBITIVE = AdaptivePenalties.prohibitive();

  private final RoutingProblem problem = onALine(20, 10).vans(1, 5, 100).build();

  /** Stop 1 must be visited on the second of two days, and stop 2 may be on either. */
  private PeriodicRoutes scheduled(int load) {
    var patterns = new OneVisitPatterns(2, load, 0b10, 0b11);
    var calendar =
        new PeriodicRoutes(problem, patterns, NeighbourLists.of(problem), new SearchRandom(1));
    for (int stop = 1; stop <= 2; stop++) {
      calendar.unschedule(stop);
      calendar.schedule(stop, PROHIBITIVE);
    }
    calendar.commit();
    return calendar;
  }

  @Test
  void putsAStopOnTheDayOnWhichAVanPassesAnyway() {
    PeriodicRoutes calendar = scheduled(1);

    assertThat(calendar.patternOf).containsExactly(0, 0b10, 0b10);
    assertThat(calendar.penalizedCost(PROHIBITIVE)).isEqualTo(140 - 2 * 1000);
  }

  @Test
  void skipsAStopWhoseLoadOnItsBestPatternDoesNotFit() {
    PeriodicRoutes calendar = scheduled(3);

    assertThat(calendar.patternOf).containsExactly(0, 0b10, 0);
    assertThat(calendar.penalizedCost(PROHIBITIVE))
        .isEqualTo(140 - 1000 + ProblemFixture.SKIP_COST);
  }

  @Test
  void undoesRoutesPatternsAndCostTogether() {
    PeriodicRoutes calendar = scheduled(1);
    calendar.unschedule(1);
    calendar.unschedule(2);
    calendar.schedule(2, PROHIBITIVE);
    assertThat(calendar.patternOf).containsExactly(0, 0, 0b01);

    calendar.undo();

    assertThat(calendar.patternOf).containsExactly(0, 0b10, 0b10);
    assertThat(Stream.of(calendar.days).map(day -> day.servedCount)).containsExactly(0, 2);
    assertThat(calendar.penalizedCost(PROHIBITIVE)).isEqualTo(140 - 2 * 1000);
  }
}
