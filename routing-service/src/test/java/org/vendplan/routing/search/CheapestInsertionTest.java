package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.layAtRandom;
import static org.vendplan.routing.search.RouteOracle.positions;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheapestInsertionTest {
  private static final AdaptivePenalties PROHIBITIVE = AdaptivePenalties.prohibitive();

  private LinkedRoutes routes;
  private CheapestInsertion insertion;

  private void start(RoutingProblem problem, LinkedRoutes laid) {
    routes = laid;
    insertion = new CheapestInsertion(routes, NeighbourLists.of(problem), new SearchRandom(1));
  }

  private void start(ProblemFixture fixture, VanRoute... vanRoutes) {
    start(fixture.build(), lay(fixture.build(), vanRoutes));
  }

  /** A search may blink at the best position, but hardly five searches in a row. */
  private double cheapestOfFive(int stop, int load, AdaptivePenalties penalties) {
    DoubleStream costs = DoubleStream.generate(() -> insertion.find(stop, load, penalties, 1e9));
    return costs.limit(5).min().orElseThrow();
  }

  @Test
  void completesTheRectangle() {
    start(new ProblemFixture().stop(40, 0, 1).stop(0, 30, 1).stop(40, 30, 1), route(1, 2));

    assertThat(insertion.tryInsert(3, 1, PROHIBITIVE, 1000)).isTrue();

    assertThat(read(routes)).containsExactly(route(1, 3, 2));
    assertThat(routes.cost).isEqualTo(100 + 140);
  }

  @Test
  void insertsNothingUnlessItCostsLessThanTheLimit() {
    start(onALine(10, 30), route(1));

    assertThat(insertion.tryInsert(2, 1, PROHIBITIVE, 40)).isFalse();
    assertThat(read(routes)).containsExactly(route(1));
  }

  @Test
  void opensTheCheapestVanThatHoldsTheLoad() {
    start(onALine(10).vans(1, 4, 10).vans(1, 9, 90).vans(1, 5, 50));

    insertion.tryInsert(1, 5, PROHIBITIVE, 1000);

    assertThat(read(routes)).containsExactly(new VanRoute(2, List.of(List.of(1))));
  }

  @Test
  void overloadsAVanOnlyWhileThatIsCheaperThanAnother() {
    start(onALine(20, 10).vans(2, 3, 100), route(1));

    assertThat(cheapestOfFive(2, 3, new AdaptivePenalties(7, 0, 2))).isEqualTo(7);
    assertThat(cheapestOfFive(2, 3, new AdaptivePenalties(700, 0, 2))).isEqualTo(100 + 20);
  }

  @Test
  void keepsItsPositionForAnotherLoadOnlyIfThatFitsToo() {
    start(onALine(20, 10).vans(1, 5, 100), route(1));
    insertion.find(2, 1, PROHIBITIVE, 1000);

    assertThat(insertion.changeLoad(4)).isTrue();
    assertThat(insertion.changeLoad(5)).isFalse();
  }

  @Test
  void triesTheLegsFromTheDepotWhereNoNeighbourLiesOnThem() {
    var fixture = new ProblemFixture().stop(1000, 0, 1).stop(300, 0, 1);
    IntStream.range(0, 40).forEach(i -> fixture.stop(300, 100 + i, 1));
    start(fixture, route(1), route(IntStream.rangeClosed(3, 42).boxed().toArray(Integer[]::new)));

    assertThat(cheapestOfFive(2, 1, PROHIBITIVE)).isZero();
  }

  @Test
  void findsThePositionThatTryingThemAllFinds() {
    var penalties = new AdaptivePenalties(3, 2, 15);
    for (int seed = 0; seed < 30; seed++) {
      var random = new Random(seed);
      RoutingProblem problem = ProblemFixture.random(random, 15).build();
      start(problem, layAtRandom(problem, 14, random));
      int load = problem.loads()[15];
      double before = penalties.penalizedCost(routes);
      double least = 50 + 2 * problem.distances().between(0, 15); // a small van of its own
      for (int node : positions(routes)) {
        routes.insertAfter(node, 15, load);
        least = Math.min(least, penalties.penalizedCost(routes) - before);
        routes.undo();
      }

      assertThat(cheapestOfFive(15, load, penalties)).as("seed " + seed).isEqualTo(least);
    }
  }
}
