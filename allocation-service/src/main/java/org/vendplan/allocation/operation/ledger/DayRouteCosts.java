package org.vendplan.allocation.operation.ledger;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.vendplan.allocation.operation.sheets.RouteTimetable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;

/**
 * What the ledger needs of the routes that were issued for a day.
 *
 * @param drives the latest routes, and the parts that are kept from earlier versions of the day
 * @param changes by machine, the id of the layout proposal that its visit was to carry out
 */
public record DayRouteCosts(
    int day, List<RouteCost> drives, Map<@MachineName String, String> changes) {
  /**
   * A route's machines, and what driving it costs.
   *
   * @param age how often the day has been planned again since; 0 for a route in force
   */
  public record RouteCost(
      String vehicle, List<@MachineName String> machines, Ledger cost, int age) {}

  public static DayRouteCosts of(
      int day, DailyDispatch dispatch, DepotTerritory territory, Map<String, String> changes) {
    List<RouteCost> routes = new ArrayList<>();
    for (Route route : dispatch.routes()) {
      RouteTimetable times = RouteTimetable.of(route, territory, day);
      var machines = times.visits().stream().map(RouteTimetable.TimedStop::machine).toList();
      Ledger cost = Ledger.ofDriving(territory.vehicle(route.vehicle()), times.km(), 0);
      routes.add(new RouteCost(route.vehicle(), machines, cost, 0));
    }
    return new DayRouteCosts(day, routes, changes);
  }

  /** Whether one of the routes in force goes to a machine. */
  public boolean hasStopAt(String machine) {
    return drives.stream().anyMatch(route -> route.age == 0 && route.machines.contains(machine));
  }

  /**
   * For a day that is planned again. Earlier routes keep the stops that were visited, and those
   * that no new route has, since their reports may still come.
   */
  public DayRouteCosts replacing(DayRouteCosts earlier, Set<String> visited) {
    Set<String> routed = drives.stream().flatMap(route -> route.machines.stream()).collect(toSet());
    Predicate<String> stays = machine -> visited.contains(machine) || !routed.contains(machine);
    List<RouteCost> all = new ArrayList<>(drives);
    for (RouteCost route : earlier.drives) {
      List<String> kept = route.machines.stream().filter(stays).toList();
      double share = (double) kept.size() / route.machines.size();
      if (!kept.isEmpty()) {
        all.add(new RouteCost(route.vehicle, kept, partOf(route.cost, 1, share), route.age + 1));
      }
    }
    Map<String, String> allChanges = new TreeMap<>(earlier.changes);
    allChanges.putAll(changes);
    return new DayRouteCosts(day, all, allChanges);
  }

  /**
   * A route counts as driven, with its planned km, once one of its machines was visited that day. A
   * replaced route counts with its visited stops' share of the km, and its van is not paid for
   * twice.
   */
  public Ledger drivenCost(Predicate<String> visited) {
    Ledger total = Ledger.EMPTY;
    Map<String, Integer> vansPaid = new HashMap<>();
    Map<List<Object>, Integer> vansByTypeAndAge = new HashMap<>();
    for (RouteCost route : drives) {
      double share =
          (double) route.machines.stream().filter(visited).count() / route.machines.size();
      if (share > 0) {
        int vans = vansByTypeAndAge.merge(List.of(route.vehicle, route.age), 1, Integer::sum);
        boolean extraVan = vans > vansPaid.getOrDefault(route.vehicle, 0);
        vansPaid.merge(route.vehicle, vans, Math::max);
        total = total.plus(partOf(route.cost, extraVan ? 1 : 0, route.age == 0 ? 1 : share));
      }
    }
    return total;
  }

  private static Ledger partOf(Ledger cost, int vanDays, double kmShare) {
    double fixed = vanDays * cost.transportFixed();
    double variable = kmShare * cost.transportVariable();
    return new Ledger(0, 0, 0, 0, fixed, variable, 0, 0, 0, 0, 0, vanDays, kmShare * cost.km());
  }
}
