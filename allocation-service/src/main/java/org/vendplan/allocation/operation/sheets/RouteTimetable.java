package org.vendplan.allocation.operation.sheets;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;

/** A route's times in minutes since the day began, if every stop of every trip is served. */
public record RouteTimetable(
    Route route, double leaves, List<TimedStop> visits, double home, double km) {
  /** A stop, numbered from 1 through all trips, with the minute at which its service begins. */
  public record TimedStop(int trip, int number, RouteStop stop, double arrival) {
    public String machine() {
      return stop.refill().machine();
    }
  }

  public static RouteTimetable of(Route route, DepotTerritory territory, int day) {
    double leaves = territory.timeline().shiftWindow(territory.vehicle(route.vehicle())).from();
    double now = leaves;
    double km = 0;
    List<TimedStop> visits = new ArrayList<>();
    for (int trip = 0; trip < route.trips().size(); trip++) {
      now += trip == 0 ? 0 : requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
      List<RouteStop> stops = route.trips().get(trip);
      for (RouteStop stop : stops) {
        Machine machine = territory.market(stop.refill().machine()).machine();
        now = Math.max(now + stop.drive().minutes(), territory.openingWindow(machine, day).from());
        visits.add(new TimedStop(trip + 1, visits.size() + 1, stop, now));
        now += machine.serviceMinutes();
        km += stop.drive().km();
      }
      RouteLeg home = stops.get(stops.size() - 1).home();
      now += home.minutes();
      km += home.km();
    }
    return new RouteTimetable(route, leaves, visits, now, km);
  }

  /** For each trip, the units to load by product. */
  public List<Map<String, Integer>> loadsByTrip() {
    List<Map<String, Integer>> loads = new ArrayList<>();
    for (List<RouteStop> trip : route.trips()) {
      var load = new TreeMap<String, Integer>();
      trip.stream()
          .flatMap(stop -> stop.refill().picks().stream())
          .filter(pick -> pick.packed() > 0)
          .forEach(pick -> load.merge(pick.product(), pick.packed(), Integer::sum));
      loads.add(load);
    }
    return loads;
  }
}
