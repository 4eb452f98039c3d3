package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.lay;
import static org.vendplan.routing.search.RouteOracle.read;

import java.util.List;
import org.junit.jupiter.api.Test;

class RouteSnapshotTest {
  @Test
  void keepsTheRoutesOfItsLastCapture() {
    LinkedRoutes routes = lay(onALine(1, 2, 3).vans(1, 9, 0).vans(1, 9, 0).build(), route(1, 2, 3));
    var snapshot = new RouteSnapshot(routes);
    routes.remove(2);
    snapshot.capture();

    routes.remove(1);
    routes.changeVanType(0, 1);

    assertThat(snapshot.toRoutes()).containsExactly(route(1, 3));
  }

  @Test
  void leavesOutEmptyTripsAndIdleVans() {
    var secondTripOnly = new VanRoute(0, List.of(List.of(), List.of(2)));

    assertThat(read(lay(onALine(1, 2).trips(3, 0).build(), secondTripOnly)))
        .containsExactly(route(2));
  }
}
