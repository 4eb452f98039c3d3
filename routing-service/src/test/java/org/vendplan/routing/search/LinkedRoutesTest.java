package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.addUp;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.layAtRandom;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.routing.search.RouteOracle.RouteTotals;

class LinkedRoutesTest {
  private final RoutingProblem problem =
      onALine(10, 20, 30).vans(2, 2, 100).vans(1, 3, 150).build();

  @Test
  void chargesTheVanAndTheRoundTripForTheFirstStop() {
    assertThat(lay(problem, route(2)).cost).isEqualTo(100 + 40);
  }

  @Test
  void savesTheVanWhenItsLastStopGoes() {
    LinkedRoutes routes = lay(problem, route(1), route(3));

    routes.remove(3);

    assertThat(routes.cost).isEqualTo(100 + 20);
    assertThat(routes.unservedStops()).containsExactly(2, 3);
  }

  @Test
  void countsTheUnitsAboveCapacityUntilALargerVanTakesThem() {
    LinkedRoutes routes = lay(problem, route(1, 2, 3));
    assertThat(routes.overload).isEqualTo(1);
    assertThat(routes.isFeasible()).isFalse();

    routes.changeVanType(0, 1);

    assertThat(routes.isFeasible()).isTrue();
    assertThat(routes.cost).isEqualTo(150 + 60);
  }

  @Test
  void replacesRoutesLessTheStopsThatDoNotFit() {
    LinkedRoutes routes = lay(problem, route(1));

    routes.replaceWith(List.of(route(3, 2, 1)), problem.loads());

    assertThat(read(routes)).containsExactly(route(3, 2));
  }

  @Test
  void replacesRoutesLessRepeatedStopsAndVansThatDoNotExist() {
    var routes = new LinkedRoutes(problem);

    routes.replaceWith(List.of(route(1), route(1, 2), route(3)), problem.loads());

    assertThat(read(routes)).containsExactly(route(1), route(2));
  }

  @Test
  void keepsItsTotalsRightThroughRandomChanges() {
    var random = new Random(1);
    RoutingProblem mixed = ProblemFixture.random(random, 20).build();
    LinkedRoutes routes = layAtRandom(mixed, 15, random);
    for (int step = 0; step < 300; step++) {
      changeAtRandom(routes, mixed, random);

      assertThat(RouteTotals.keptBy(routes)).isEqualTo(addUp(mixed, read(routes)));
    }
  }

  @Test
  void undoesAnyNumberOfChangesBackToTheLastCommit() {
    var random = new Random(2);
    RoutingProblem mixed = ProblemFixture.random(random, 20).build();
    LinkedRoutes routes = layAtRandom(mixed, 15, random);
    for (int changes : new int[] {0, 1, 2, 10, 500}) {
      changeAtRandom(routes, mixed, random);
      routes.commit();
      List<VanRoute> committed = read(routes);
      IntStream.range(0, changes).forEach(i -> changeAtRandom(routes, mixed, random));

      routes.undo();

      assertThat(read(routes)).isEqualTo(committed);
      assertThat(RouteTotals.keptBy(routes)).isEqualTo(addUp(mixed, committed));
    }
  }

  private static void changeAtRandom(LinkedRoutes routes, RoutingProblem problem, Random random) {
    int stop = 1 + random.nextInt(problem.stops());
    int node = 1 + random.nextInt(routes.next.length - 1);
    if (random.nextInt(10) == 0) {
      routes.changeVanType(random.nextInt(routes.fleet.vans.length), random.nextInt(2));
    } else if (routes.serves(stop)) {
      routes.remove(stop);
    } else if (routes.serves(node)) {
      routes.insertAfter(node, stop, problem.loads()[stop]);
    }
  }
}
