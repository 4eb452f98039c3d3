package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarginalStopCostsTest {
  @Test
  void givesWhatRemovingAServedStopSavesAndWhatAddingAnotherCosts() {
    RoutingProblem problem = onALine(10, 30, -5, 34).build();

    double[] costs =
        new MarginalStopCosts(problem).on(List.of(route(1, 2), route(3)), problem.loads());

    assertThat(costs).containsExactly(0, 0, 2 * 20, 100 + 2 * 5, 2 * 4);
  }

  @Test
  void isInfiniteForAStopThatFitsNoVan() {
    RoutingProblem problem = onALine(10, 5).vans(1, 1, 100).build();

    assertThat(new MarginalStopCosts(problem).on(List.of(route(1)), problem.loads())[2])
        .isInfinite();
  }
}
