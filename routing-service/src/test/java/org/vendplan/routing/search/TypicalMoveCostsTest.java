package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypicalMoveCostsTest {
  @Test
  void pricesAStopsLoadAndTimeAtAMovePlusATenthOfAVan() {
    RoutingProblem problem = new ProblemFixture().stop(10, 0, 5).stop(20, 0, 5).build();

    assertThat(TypicalMoveCosts.of(problem, NeighbourLists.of(problem)))
        .isEqualTo(new TypicalMoveCosts(10, (10 + 10) / 5.0, (10 + 10) / 10.0));
  }

  @Test
  void fallsBackOnTheFixedCostWhereAllStopsAreAtTheDepot() {
    RoutingProblem problem = onALine(0, 0).build();

    assertThat(TypicalMoveCosts.of(problem, NeighbourLists.of(problem)).moveCost()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"0, 40", "0.5, 20", "0.99, 0"})
  void coolsGeometricallyAndEndsInADescent(double progress, double temperature) {
    assertThat(new TypicalMoveCosts(10, 1, 1).temperature(4, 1, progress)).isEqualTo(temperature);
  }
}
