package org.vendplan.simulation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.simulation.results.InMemoryRunResults.delivery;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.Network;
import org.vendplan.simulation.results.DailyDeliveryLog;

/** With A and B on a route, a km is 10 pixels: the depot is at x = 20, A at 300 and B at 580. */
class RouteMapViewTest {
  private final Network network =
      new NetworkFixture()
          .product("cola", 4, 1)
          .machine("A", 28, 0, 1, 5, 1)
          .machine("B", 56, 0, 1, 5, 1)
          .machine("far", 5600, 0, 1, 5, 1)
          .network();

  private RouteMapView mapOf(StopDelivery... stops) {
    return new RouteMapView(
        network, 1, List.of(new DailyDeliveryLog("D", List.of(stops), List.of())));
  }

  @Test
  void drawsARouteFromTheDepotThroughItsStopsAndBack() {
    RouteMapView map = mapOf(delivery("A", 1, 30.5), delivery("B", 1, 70.0));

    assertThat(map.caption).isEqualTo("Day 1, 2026-01-05: 1 van, 2 stops");
    assertThat(map.routes.get(0).points()).isEqualTo("20.0,20.0 300.0,20.0 580.0,20.0 20.0,20.0");
    assertThat(map.routes.get(0).order()).isEqualTo("A (08:30) → B (09:10)");
  }

  @Test
  void returnsToTheDepotBetweenTrips() {
    assertThat(mapOf(delivery("A", 1, 30.0), delivery("B", 2, 170.0)).routes.get(0).points())
        .isEqualTo("20.0,20.0 300.0,20.0 20.0,20.0 580.0,20.0 20.0,20.0");
  }

  @Test
  void marksASkippedStopButDrawsNoLineToIt() {
    var route = mapOf(delivery("A", 1, 30.0), delivery("B", 1, null)).routes.get(0);

    assertThat(route.points()).isEqualTo("20.0,20.0 300.0,20.0 20.0,20.0");
    assertThat(route.order()).isEqualTo("A (08:30) → B (skipped: van empty)");
  }

  @Test
  void letsAFarMachineWithoutARouteFallOffTheMap() {
    assertThat(mapOf(delivery("A", 1, 30.0), delivery("B", 1, 70.0)).unvisited)
        .containsExactly(new RouteMapView.MapMarker("56020.0", "20.0", "far"));
  }

  @Test
  void fitsAllMachinesOnADayWithoutRoutes() {
    assertThat(mapOf().unvisited)
        .extracting(RouteMapView.MapMarker::x)
        .containsExactly("22.8", "25.6", "580.0");
  }

  @Test
  void givesEachVanItsOwnColour() {
    var other =
        new StopDelivery("D-2", "van", 1, 1, NetworkFixture.refill("B", 3), 60.0, List.of(3));

    assertThat(mapOf(delivery("A", 1, 30.0), other).routes)
        .extracting(RouteMapView.DrawnRoute::colour)
        .hasSize(2)
        .doesNotHaveDuplicates();
  }
}
