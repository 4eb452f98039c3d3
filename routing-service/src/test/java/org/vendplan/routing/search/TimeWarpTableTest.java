package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.addUp;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.layAtRandom;
import static org.vendplan.routing.search.RouteOracle.positions;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimeWarpTableTest {
  @Test
  void chargesALateArrivalOnceAndGoesOnFromClosingTime() {
    RoutingProblem problem = onALine(10, 20).open(1, 0, 4).open(2, 0, 14).build();

    assertThat(lay(problem, route(1, 2)).timeWarp()).isEqualTo(10 - 4);
  }

  @Test
  void waitsForOpeningTimeEvenIfThatMakesTheNextStopLate() {
    RoutingProblem problem = onALine(10, 20).open(1, 50, 60).open(2, 0, 55).build();

    assertThat(lay(problem, route(1, 2)).timeWarp()).isEqualTo(50 + 10 - 55);
    assertThat(lay(problem, route(2, 1)).timeWarp()).isZero();
  }

  @Test
  void reloadsBetweenTripsButNotBeforeTheFirst() {
    RoutingProblem problem =
        onALine(10, 20).trips(2, 15).van(new VanType(1, 0, 1, 1, 0, 70)).build();

    LinkedRoutes routes = lay(problem, new VanRoute(0, List.of(List.of(1), List.of(2))));

    assertThat(routes.timeWarp()).isEqualTo(20 + 15 + 40 - 70);
  }

  @Test
  void knowsHowLateAVanWithOneStopWouldComeHome() {
    var van = new VanType(1, 0, 1, 1, 100, 150);
    LinkedRoutes routes = lay(onALine(25, 30).trips(2, 15).van(van).build());

    assertThat(routes.times.warpAlone(1, van)).isZero();
    assertThat(routes.times.warpAlone(2, van)).isEqualTo(10);
  }

  @Test
  void predictsTheTimeWarpOfEveryInsertion() {
    int late = 0;
    for (int seed = 0; seed < 30; seed++) {
      var random = new Random(seed);
      RoutingProblem problem = ProblemFixture.random(random, 18).build();
      LinkedRoutes routes = layAtRandom(problem, 17, random);
      for (int node : positions(routes)) {
        double before = routes.timeWarp();
        double predicted = routes.times.addedWarp(18, node);
        routes.insertAfter(node, 18, 1);

        assertThat(predicted)
            .isEqualTo(Math.max(0, addUp(problem, read(routes)).timeWarp() - before));
        late += predicted > 0 ? 1 : 0;
        routes.undo();
      }
    }
    assertThat(late).isGreaterThan(100);
  }
}
