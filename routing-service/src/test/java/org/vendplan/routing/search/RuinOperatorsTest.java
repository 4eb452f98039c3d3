package org.vendplan.routing.search;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.addUp;
import static org.vendplan.routing.search.RouteOracle.contents;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.layAtRandom;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vendplan.routing.search.RouteOracle.RouteTotals;

class RuinOperatorsTest {
  private final SearchRandom random = new SearchRandom(1);

  @Test
  void queuesExactlyTheStopsThatItRemovesAndKeepsTheTotalsRight() {
    RoutingProblem problem = ProblemFixture.random(new Random(1), 30).build();
    LinkedRoutes routes = layAtRandom(problem, 30, new Random(1));
    var ruin = new RuinOperators(routes, NeighbourLists.of(problem), random);
    for (int attempt = 0; attempt < 200; attempt++) {
      var removed = new InsertionQueue(problem, random);

      ruin.ruinAround(1 + attempt % 30, 10, removed);

      assertThat(Set.copyOf(contents(removed)))
          .isNotEmpty()
          .isEqualTo(routes.unservedStops().boxed().collect(toSet()));
      assertThat(RouteTotals.keptBy(routes)).isEqualTo(addUp(problem, read(routes)));
      routes.undo();
    }
  }

  @Test
  void swapsTwoVansTypesWhenNeitherTypeHasASpare() {
    RoutingProblem problem = onALine(1, 2, 3, 4).vans(1, 9, 0).vans(1, 9, 0).build();
    LinkedRoutes routes = lay(problem, route(1, 2), new VanRoute(1, List.of(List.of(3, 4))));
    var ruin = new RuinOperators(routes, NeighbourLists.of(problem), random);
    Set<List<Integer>> assignments = new HashSet<>();
    for (int attempt = 0; attempt < 200; attempt++) {
      ruin.ruinAround(1, 1, new InsertionQueue(problem, random));
      assignments.add(List.of(routes.fleet.typeIndex[0], routes.fleet.typeIndex[1]));
      routes.undo();
    }

    assertThat(assignments).containsExactlyInAnyOrder(List.of(0, 1), List.of(1, 0));
  }
}
