package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TwoOptStarMoveTest {
  /** Every outcome of the move at stop 2. */
  private static Set<List<VanRoute>> outcomes(ProblemFixture fixture, VanRoute... vanRoutes) {
    RoutingProblem problem = fixture.build();
    LinkedRoutes routes = lay(problem, vanRoutes);
    var move = new TwoOptStarMove(routes, NeighbourLists.of(problem), new SearchRandom(1));
    Set<List<VanRoute>> outcomes = new HashSet<>();
    for (int attempt = 0; attempt < 300; attempt++) {
      move.tryAt(2);
      outcomes.add(read(routes));
      routes.undo();
    }
    return outcomes;
  }

  @Test
  void joinsTheStopToANeighbourInEachOfTheFourWays() {
    assertThat(outcomes(onALine(1, 2, 3, 4, 5), route(1, 2, 3), route(4, 5)))
        .containsExactlyInAnyOrder(
            List.of(route(1, 2, 3), route(4, 5)), // the neighbour was on the same trip
            List.of(route(1, 2, 4, 5), route(3)),
            List.of(route(1, 2, 4), route(3, 5)),
            List.of(route(5, 4, 2, 3), route(1)),
            List.of(route(4, 2, 3), route(1, 5)),
            List.of(route(1, 2, 5), route(4, 3)),
            List.of(route(1, 2, 5, 4), route(3)),
            List.of(route(5, 2, 3), route(4, 1)),
            List.of(route(4, 5, 2, 3), route(1)));
  }

  @Test
  void mergesTwoTripsIfTheyNearlyFitOneVan() {
    ProblemFixture fixture = new ProblemFixture().stop(1, 0, 10).stop(2, 0, 2).vans(2, 10, 0);

    assertThat(outcomes(fixture, route(2), route(1)))
        .containsExactlyInAnyOrder(List.of(route(2, 1)), List.of(route(1, 2)));
  }

  @Test
  void leavesTripsAloneIfTheOverloadWouldBeLarge() {
    var fixture = new ProblemFixture().stop(1, 0, 8).stop(2, 0, 1).stop(3, 0, 8).stop(4, 0, 8);

    assertThat(outcomes(fixture.vans(2, 17, 0), route(1, 2), route(3, 4)))
        .contains(List.of(route(1, 2, 4), route(3)))
        .doesNotContain(List.of(route(1, 2, 3, 4)));
  }

  @Test
  void doesNothingForAStopOnNoRoute() {
    assertThat(outcomes(onALine(1, 2, 3), route(1), route(3)))
        .containsExactly(List.of(route(1), route(3)));
  }
}
