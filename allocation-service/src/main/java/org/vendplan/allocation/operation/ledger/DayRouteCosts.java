package org.vendplan.allocation.operation.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vendplan.allocation.operation.sheets.RouteTimetable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;

/**
 * What the books need of a day's issued routes.
 *
 * @param changes for each machine whose layout was to change, the proposal
 */
public record DayRouteCosts(int day, List<RouteCost> drives, Map<String, String> changes) {
  /**
   * A route's machines, and what driving it costs.
   *
   * @param age how often the day has been planned again since
   */
  public record RouteCost(String vehicle, List<String> machines, Ledger cost, int age) {}

  public static DayRouteCosts of(
      int day, DailyDispatch dispatch, DepotTerritory territory, Map<String, String> changes) {
    return new DayRouteCosts(
        day,
        dispatch.routes().stream()
            .map(route -> RouteTimetable.of(route, territory))
            .map(
                times ->
                    new RouteCost(
                        times.route().vehicle(),
                        times.visits().stream().map(RouteTimetable.TimedStop::machine).toList(),
                        Ledger.ofDriving(territory.vehicle(times.route().vehicle()), times.km(), 0),
                        0))
            .toList(),
        changes);
  }

  /**
   * For a day that is planned again. Earlier routes keep the stops that were visited, and those
   * that no new route has, since their reports may still come.
   */
  public DayRouteCosts replacing(DayRouteCosts earlier, Set<String> visited) {
    Set<String> routed =
        drives.stream().flatMap(drive -> drive.machines.stream()).collect(Collectors.toSet());
    List<RouteCost> all = new ArrayList<>(drives);
    for (RouteCost drive : earlier.drives) {
      List<String> kept =
          drive.machines.stream()
              .filter(machine -> visited.contains(machine) || !routed.contains(machine))
              .toList();
      double share = (double) kept.size() / drive.machines.size();
      if (!kept.isEmpty()) {
        all.add(new RouteCost(drive.vehicle, kept, part(drive.cost, 1, share), drive.age + 1));
      }
    }
    Map<String, String> made = new TreeMap<>(earlier.changes);
    made.putAll(changes);
    return new DayRouteCosts(day, all, made);
  }

  /**
   * A route counts as driven, with its planned km, once one of its machines was visited that day. A
   * replaced route counts with its visited stops' share of the km, and its van is not paid for
   * twice.
   */
  public Ledger drivenCost(Predicate<String> visited) {
    Ledger total = Ledger.EMPTY;
    Map<String, Integer> paid = new HashMap<>();
    Map<List<Object>, Integer> out = new HashMap<>();
    for (RouteCost drive : drives) {
      double share =
          (double) drive.machines.stream().filter(visited).count() / drive.machines.size();
      if (share > 0) {
        int vans = out.merge(List.of(drive.vehicle, drive.age), 1, Integer::sum);
        boolean further = vans > paid.getOrDefault(drive.vehicle, 0);
        paid.merge(drive.vehicle, vans, Math::max);
        total = total.plus(part(drive.cost, further ? 1 : 0, drive.age == 0 ? 1 : share));
      }
    }
    return total;
  }

  private static Ledger part(Ledger cost, int vanDays, double kmShare) {
    return new Ledger(
        0,
        0,
        0,
        0,
        vanDays * cost.transportFixed(),
        kmShare * cost.transportVariable(),
        0,
        0,
        0,
        0,
        0,
        vanDays,
        kmShare * cost.km());
  }
}
