package org.vendplan.routing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A copy of the routes, cheap enough to take at every new best solution. */
record RouteSnapshot(LinkedRoutes source, int[] next, int[] vanTypes) {
  RouteSnapshot(LinkedRoutes source) {
    this(source, source.next.clone(), source.fleet.typeIndex.clone());
  }

  void capture() {
    System.arraycopy(source.next, 0, next, 0, next.length);
    System.arraycopy(source.fleet.typeIndex, 0, vanTypes, 0, vanTypes.length);
  }

  List<VanRoute> toRoutes() {
    List<VanRoute> routes = new ArrayList<>();
    for (int van = 0; van < vanTypes.length; van++) {
      IntStream slots = IntStream.range(source.firstTrip(van), source.firstTrip(van + 1));
      var trips = slots.mapToObj(this::stopsOf).filter(stops -> !stops.isEmpty()).toList();
      if (!trips.isEmpty()) {
        routes.add(new VanRoute(vanTypes[van], trips));
      }
    }
    return routes;
  }

  private List<Integer> stopsOf(int trip) {
    return Stream.iterate(next[source.depotOf(trip)], source::isStop, stop -> next[stop]).toList();
  }
}
