package org.vendplan.routing.day;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.domain.plan.Route;
import org.vendplan.domain.plan.Stop;
import org.vendplan.domain.plan.Unserved;
import org.vendplan.routing.geography.Travel;

/** Collects a day's routes, and gives each machine that is on none its reason. */
public final class Dispatches {
  private final Territory territory;
  private final Travel travel;
  private final List<Route> routes = new ArrayList<>();

  public Dispatches(Territory territory, Travel travel) {
    this.territory = territory;
    this.travel = travel;
  }

  public void add(Vehicle van, List<List<Call>> trips) {
    routes.add(
        new Route(
            territory.depot().name() + "-" + (routes.size() + 1),
            van.name(),
            trips.stream().map(this::stops).toList()));
  }

  public Dispatch finish(Collection<Call> leftOut) {
    return new Dispatch(
        List.copyOf(routes),
        leftOut.stream().map(call -> new Unserved(call.refill().machine(), reason(call))).toList());
  }

  private List<Stop> stops(List<Call> trip) {
    List<Stop> stops = new ArrayList<>();
    int here = Travel.DEPOT;
    for (Call call : trip) {
      stops.add(
          new Stop(
              call.refill(),
              travel.leg(here, call.place()),
              travel.leg(call.place(), Travel.DEPOT)));
      here = call.place();
    }
    return stops;
  }

  private String reason(Call call) {
    return Obstacles.of(call, territory, travel)
        .orElse("the fleet is full: no van has the time or the room for it today");
  }
}
