package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.RouteOracle.addUp;

import org.junit.jupiter.api.Test;
import org.vendplan.routing.search.RouteOracle.RouteTotals;

class PeriodicSearchTest {
  @Test
  void givesEachSideOfTheDepotItsOwnDay() {
    RoutingProblem problem = onALine(10, -10, 20, -20, 30, -30).vans(1, 3, 100).build();
    var patterns = new OneVisitPatterns(2, 1, 0b01, 0b11, 0b11, 0b11, 0b11, 0b11);

    PeriodicSolution best =
        new PeriodicSearch(problem, patterns, 1).solve(SearchBudget.iterations(1000));

    assertThat(best.patternOf()).containsExactly(0, 0b01, 0b10, 0b01, 0b10, 0b01, 0b10);
    assertThat(best.days())
        .extracting(day -> addUp(problem, day))
        .containsOnly(new RouteTotals(160, 0, 0));
  }
}
