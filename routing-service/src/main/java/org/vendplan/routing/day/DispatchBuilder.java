package org.vendplan.routing.day;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.routing.geography.TravelMatrix;

/** Collects a day's routes, and gives each unserved machine its reason. */
public record DispatchBuilder(DepotTerritory territory, TravelMatrix travel, List<Route> routes) {
  public DispatchBuilder(DepotTerritory territory, TravelMatrix travel) {
    this(territory, travel, new ArrayList<>());
  }

  public void addRoute(VehicleType van, List<List<DueVisit>> trips) {
    String name = territory.depot().name() + "-" + (routes.size() + 1);
    routes.add(new Route(name, van.name(), trips.stream().map(this::toStops).toList()));
  }

  public DailyDispatch build(List<DueVisit> unserved) {
    return new DailyDispatch(List.copyOf(routes), unserved.stream().map(this::explain).toList());
  }

  private List<RouteStop> toStops(List<DueVisit> trip) {
    List<RouteStop> stops = new ArrayList<>();
    int here = TravelMatrix.DEPOT;
    for (DueVisit visit : trip) {
      int there = visit.place();
      stops.add(new RouteStop(visit.refill(), travel.leg(here, there), travel.toDepot(there)));
      here = there;
    }
    return stops;
  }

  private UnservedMachine explain(DueVisit visit) {
    Optional<String> obstacle = UnservedReasons.obstacleTo(visit, territory, travel);
    return new UnservedMachine(visit.machine(), obstacle.orElse(UnservedReasons.FLEET_FULL));
  }
}
