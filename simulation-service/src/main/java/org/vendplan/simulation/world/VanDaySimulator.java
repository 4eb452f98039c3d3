package org.vendplan.simulation.world;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.VisitReport;

/** One van's day on its route. */
final class VanDaySimulator {
  private final DepotTerritory territory;
  private final Route route;
  private final int day;
  private final IntFunction<MachineDaySimulator> machines;
  private final List<StopDelivery> deliveries = new ArrayList<>();
  private final List<VisitReport> reports = new ArrayList<>();
  private double now;
  private double km;
  private int visits;

  /** {@code machines} gives the machine at a position, which the van is about to visit. */
  VanDaySimulator(
      DepotTerritory territory, Route route, int day, IntFunction<MachineDaySimulator> machines) {
    this.territory = territory;
    this.route = route;
    this.day = day;
    this.machines = machines;
  }

  Ledger run() {
    VehicleType van = territory.vehicle(route.vehicle());
    now = territory.timeline().shiftWindow(van).from();
    for (int trip = 0; trip < route.trips().size(); trip++) {
      driveTrip(trip + 1, route.trips().get(trip));
      now += requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
    }
    return Ledger.ofDriving(van, km, visits);
  }

  List<StopDelivery> deliveries() {
    return deliveries;
  }

  List<VisitReport> reports() {
    return reports;
  }

  private void driveTrip(int trip, List<RouteStop> stops) {
    Map<String, Integer> load = new HashMap<>();
    stops.forEach(
        stop ->
            stop.refill()
                .picks()
                .forEach(pick -> load.merge(pick.product(), pick.packed(), Integer::sum)));
    RouteStop last = null;
    for (RouteStop stop : stops) {
      RefillOrder refill = stop.refill();
      if (last != null && load.values().stream().allMatch(units -> units == 0)) {
        note(trip, refill, null, Collections.nCopies(refill.picks().size(), 0), Map.of());
        continue;
      }
      Machine machine = territory.market(refill.machine()).machine();
      travel(stop.drive());
      now = Math.max(now, territory.openingWindow(machine).from());
      MachineDaySimulator visited = machines.apply(territory.indexOf(machine.name()));
      List<Integer> filled =
          visited.refill(Math.min(now, DailyHours.MINUTES_PER_DAY), refill, load);
      note(trip, refill, PlanTimeline.startOf(day) + now, filled, visited.stock());
      now += machine.serviceMinutes();
      visits++;
      last = stop;
    }
    if (last != null) {
      travel(last.home());
    }
  }

  private void travel(RouteLeg leg) {
    now += leg.minutes();
    km += leg.km();
  }

  private void note(
      int trip,
      RefillOrder refill,
      @Nullable Double arrival,
      List<Integer> filled,
      Map<String, Integer> left) {
    deliveries.add(
        new StopDelivery(
            route.name(), route.vehicle(), trip, deliveries.size() + 1, refill, arrival, filled));
    reports.add(new VisitReport(refill.machine(), arrival, left));
  }
}
