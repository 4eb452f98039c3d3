package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.addUp;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.routing.search.RouteOracle.RouteTotals;

class RouteSearchTest {
  private static RoutingSolution solve(ProblemFixture fixture) {
    return RouteSearch.solve(fixture.build(), List.of(), SearchBudget.iterations(300), 1, 1);
  }

  @Test
  void pairsTheStopsOnEachSideOfTheDepot() {
    assertThat(solve(onALine(10, -10, 20, -20).vans(2, 2, 100)).cost()).isEqualTo(2 * (100 + 40));
  }

  @Test
  void skipsAStopThatCostsMoreToServeAndCountsItsSkipCost() {
    assertThat(solve(onALine(10, 30).skipCost(2, 39)))
        .isEqualTo(new RoutingSolution(List.of(route(1)), 120 + 39));
  }

  @Test
  void keepsTheInitialRoutesWhenItHasNoBudget() {
    List<VanRoute> zigzag = List.of(route(2, 1, 3));

    assertThat(RouteSearch.solve(onALine(10, 20, 30).build(), zigzag, SearchBudget.NONE, 1, 1))
        .isEqualTo(new RoutingSolution(zigzag, 100 + 20 + 10 + 20 + 30));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void returnsFeasibleRoutesAtTheCostThatItStates(int threads) {
    RoutingProblem problem = ProblemFixture.random(new Random(threads), 40).build();

    RoutingSolution best =
        RouteSearch.solve(problem, List.of(), SearchBudget.iterations(300), 1, threads);

    assertThat(best.servedStops()).hasSize(40);
    assertThat(addUp(problem, best.routes())).isEqualTo(new RouteTotals(best.cost(), 0, 0));
  }

  @Test
  void stopsWhenItsProgressListenerThrows() {
    SearchBudget endless =
        SearchBudget.iterations(Long.MAX_VALUE)
            .reportingTo(
                spent -> {
                  throw new CancellationException("cancelled");
                });

    assertThatThrownBy(() -> RouteSearch.solve(onALine(1, 2).build(), List.of(), endless, 1, 2))
        .hasMessageContaining("cancelled");
  }
}
