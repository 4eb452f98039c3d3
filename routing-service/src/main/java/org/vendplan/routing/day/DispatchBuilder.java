package org.vendplan.routing.day;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.routing.geography.TravelMatrix;

/** Collects a day's routes, and gives each machine that is on none its reason. */
public final class DispatchBuilder {
  private final DepotTerritory territory;
  private final TravelMatrix travel;
  private final List<Route> routes = new ArrayList<>();

  public DispatchBuilder(DepotTerritory territory, TravelMatrix travel) {
    this.territory = territory;
    this.travel = travel;
  }

  public void add(VehicleType van, List<List<DueVisit>> trips) {
    routes.add(
        new Route(
            territory.depot().name() + "-" + (routes.size() + 1),
            van.name(),
            trips.stream().map(this::stops).toList()));
  }

  public DailyDispatch finish(Collection<DueVisit> leftOut) {
    return new DailyDispatch(
        List.copyOf(routes),
        leftOut.stream()
            .map(call -> new UnservedMachine(call.refill().machine(), reason(call)))
            .toList());
  }

  private List<RouteStop> stops(List<DueVisit> trip) {
    List<RouteStop> stops = new ArrayList<>();
    int here = TravelMatrix.DEPOT;
    for (DueVisit call : trip) {
      stops.add(
          new RouteStop(
              call.refill(),
              travel.leg(here, call.place()),
              travel.leg(call.place(), TravelMatrix.DEPOT)));
      here = call.place();
    }
    return stops;
  }

  private String reason(DueVisit call) {
    return UnservedReasons.of(call, territory, travel)
        .orElse("the fleet is full: no van has the time or the room for it today");
  }
}
