package org.vendplan.simulation.world;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Delivery;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.plan.Leg;
import org.vendplan.domain.plan.Refill;
import org.vendplan.domain.plan.Route;
import org.vendplan.domain.plan.Stop;
import org.vendplan.domain.plan.VisitReport;

/** One van's day on its route. */
final class Drive {
  private final Territory territory;
  private final Route route;
  private final int day;
  private final IntFunction<MachineDay> machines;
  private final List<Delivery> deliveries = new ArrayList<>();
  private final List<VisitReport> reports = new ArrayList<>();
  private double now;
  private double km;
  private int visits;

  /** {@code machines} gives the machine at a position, which the van is about to visit. */
  Drive(Territory territory, Route route, int day, IntFunction<MachineDay> machines) {
    this.territory = territory;
    this.route = route;
    this.day = day;
    this.machines = machines;
  }

  Ledger run() {
    Vehicle van = territory.vehicle(route.vehicle());
    now = territory.timeline().shift(van).from();
    for (int trip = 0; trip < route.trips().size(); trip++) {
      driveTrip(trip + 1, route.trips().get(trip));
      now += requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
    }
    return Ledger.ofDriving(van, km, visits);
  }

  List<Delivery> deliveries() {
    return deliveries;
  }

  List<VisitReport> reports() {
    return reports;
  }

  private void driveTrip(int trip, List<Stop> stops) {
    Map<String, Integer> load = new HashMap<>();
    stops.forEach(
        stop ->
            stop.refill()
                .picks()
                .forEach(pick -> load.merge(pick.product(), pick.packed(), Integer::sum)));
    Stop last = null;
    for (Stop stop : stops) {
      Refill refill = stop.refill();
      if (last != null && load.values().stream().allMatch(units -> units == 0)) {
        note(trip, refill, null, Collections.nCopies(refill.picks().size(), 0), Map.of());
        continue;
      }
      Machine machine = territory.market(refill.machine()).machine();
      travel(stop.drive());
      now = Math.max(now, territory.opening(machine).from());
      MachineDay visited = machines.apply(territory.positionOf(machine.name()));
      List<Integer> filled = visited.refill(Math.min(now, Hours.DAY), refill, load);
      note(trip, refill, Timeline.startOf(day) + now, filled, visited.stock());
      now += machine.serviceMinutes();
      visits++;
      last = stop;
    }
    if (last != null) {
      travel(last.home());
    }
  }

  private void travel(Leg leg) {
    now += leg.minutes();
    km += leg.km();
  }

  private void note(
      int trip,
      Refill refill,
      @Nullable Double arrival,
      List<Integer> filled,
      Map<String, Integer> left) {
    deliveries.add(
        new Delivery(
            route.name(), route.vehicle(), trip, deliveries.size() + 1, refill, arrival, filled));
    reports.add(new VisitReport(refill.machine(), arrival, left));
  }
}
