package org.vendplan.domain.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Territory;

/**
 * A route's clock, if every stop is served. Minutes count from the day's beginning.
 *
 * @param visits through all trips, in order
 */
public record RouteTimes(Route route, double leaves, List<Timed> visits, double home, double km) {
  /**
   * A stop with the minute at which its service begins.
   *
   * @param number from 1, counting on through the trips
   */
  public record Timed(int trip, int number, Stop stop, double arrival) {
    public String machine() {
      return stop.refill().machine();
    }
  }

  public static RouteTimes of(Route route, Territory territory) {
    double leaves = territory.timeline().shift(territory.vehicle(route.vehicle())).from();
    double now = leaves;
    double km = 0;
    List<Timed> visits = new ArrayList<>();
    for (int trip = 0; trip < route.trips().size(); trip++) {
      now += trip == 0 ? 0 : requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
      List<Stop> stops = route.trips().get(trip);
      for (Stop stop : stops) {
        Machine machine = territory.market(stop.refill().machine()).machine();
        now = Math.max(now + stop.drive().minutes(), territory.opening(machine).from());
        visits.add(new Timed(trip + 1, visits.size() + 1, stop, now));
        now += machine.serviceMinutes();
        km += stop.drive().km();
      }
      Leg home = stops.get(stops.size() - 1).home();
      now += home.minutes();
      km += home.km();
    }
    return new RouteTimes(route, leaves, visits, now, km);
  }

  /** For each trip, the units to load by product. */
  public List<Map<String, Integer>> loads() {
    List<Map<String, Integer>> loads = new ArrayList<>();
    for (List<Stop> trip : route.trips()) {
      Map<String, Integer> load = new TreeMap<>();
      trip.stream()
          .flatMap(stop -> stop.refill().picks().stream())
          .filter(pick -> pick.packed() > 0)
          .forEach(pick -> load.merge(pick.product(), pick.packed(), Integer::sum));
      loads.add(load);
    }
    return loads;
  }
}
