package org.vendplan.simulation.world;

import static java.util.Objects.requireNonNullElse;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.VisitReport;

/** Drives one van along its route, and refills the machines from its load. */
final class VanDaySimulator {
  final List<StopDelivery> deliveries = new ArrayList<>();
  final List<VisitReport> reports = new ArrayList<>();
  private final DepotTerritory territory;
  private final Route route;
  private final int day;
  private final IntFunction<MachineDaySimulator> machines;
  private double minuteOfDay;
  private double km;
  private int visits;

  /** {@code machines} begins the day of the machine at an index, just before the van visits it. */
  VanDaySimulator(
      DepotTerritory territory, Route route, int day, IntFunction<MachineDaySimulator> machines) {
    this.territory = territory;
    this.route = route;
    this.day = day;
    this.machines = machines;
  }

  /** Leaves when the shift begins, and reloads between trips. Returns the cost of the driving. */
  Ledger driveRoute() {
    VehicleType van = territory.vehicle(route.vehicle());
    minuteOfDay = territory.timeline().shiftWindow(van).from();
    for (int trip = 0; trip < route.trips().size(); trip++) {
      driveTrip(trip + 1, route.trips().get(trip));
      minuteOfDay += requireNonNullElse(territory.settings().reloadMinutes(), 0.0);
    }
    return Ledger.ofDriving(van, km, visits);
  }

  /**
   * The load is pooled by product, unless each stop has its tote. A van that is wholly empty skips
   * its other stops.
   */
  private void driveTrip(int trip, List<RouteStop> stops) {
    var load = new HashMap<String, Integer>();
    for (RouteStop stop : stops) {
      stop.refill()
          .picks()
          .forEach(pick -> load.merge(pick.product(), pick.packed(), Integer::sum));
    }
    RouteStop lastVisited = null;
    for (RouteStop stop : stops) {
      RefillOrder order = stop.refill();
      if (lastVisited != null && load.values().stream().allMatch(units -> units == 0)) {
        logDelivery(trip, order, null, Collections.nCopies(order.picks().size(), 0));
        reports.add(new VisitReport(order.machine(), null, Map.of()));
      } else {
        travel(stop.drive());
        visit(trip, order, territory.settings().packsTotes() ? takeTote(order, load) : load);
        lastVisited = stop;
      }
    }
    if (lastVisited != null) {
      travel(lastVisited.home());
    }
  }

  /**
   * Waits for the machine to open, and refills it. The service time passes after the refill. At a
   * locked door the driver does nothing and reports nothing, so the machine stays due.
   */
  private void visit(int trip, RefillOrder order, Map<String, Integer> load) {
    Machine machine = territory.market(order.machine()).machine();
    if (!territory.canVisit(machine, day)) {
      logDelivery(trip, order, null, Collections.nCopies(order.picks().size(), 0));
      return;
    }
    MachineDaySimulator visited = machines.apply(territory.indexOf(order.machine()));
    minuteOfDay = Math.max(minuteOfDay, territory.openingWindow(machine, day).from());
    List<Integer> filled = visited.refill(Math.min(minuteOfDay, MINUTES_PER_DAY), order, load);
    double arrival = PlanTimeline.startOf(day) + minuteOfDay;
    logDelivery(trip, order, arrival, filled);
    reports.add(new VisitReport(order.machine(), arrival, visited.inventory.unitsByName()));
    minuteOfDay += machine.serviceMinutes();
    visits++;
  }

  /** What is left in a tote afterwards serves no other stop. */
  private static Map<String, Integer> takeTote(RefillOrder order, Map<String, Integer> load) {
    Map<String, Integer> tote = new HashMap<>();
    for (PickLine pick : order.picks()) {
      tote.put(pick.product(), pick.packed());
      load.merge(pick.product(), -pick.packed(), Integer::sum);
    }
    return tote;
  }

  private void travel(RouteLeg leg) {
    minuteOfDay += leg.minutes();
    km += leg.km();
  }

  private void logDelivery(
      int trip, RefillOrder order, @Nullable Double arrival, List<Integer> filled) {
    int stop = deliveries.size() + 1;
    deliveries.add(
        new StopDelivery(route.name(), route.vehicle(), trip, stop, order, arrival, filled));
  }
}
