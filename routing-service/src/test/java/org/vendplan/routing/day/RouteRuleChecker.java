package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.UnservedMachine;

/** Checks a day's routes against the network's rules, with none of the search's code. */
final class RouteRuleChecker {
  private RouteRuleChecker() {}

  /**
   * The cost of the routes, after asserting that they keep every rule and account for every refill.
   */
  static double inspect(NetworkFixture fixture, List<RefillOrder> refills, DailyDispatch dispatch) {
    DepotTerritory territory = fixture.territory();
    List<String> seen =
        new ArrayList<>(dispatch.unserved().stream().map(UnservedMachine::machine).toList());
    double cost = 0;
    for (Route route : dispatch.routes()) {
      VehicleType van = territory.vehicle(route.vehicle());
      assertThat(
              dispatch.routes().stream()
                  .filter(other -> other.vehicle().equals(van.name()))
                  .count())
          .isLessThanOrEqualTo(van.available());
      List<List<RefillOrder>> trips =
          route.trips().stream()
              .map(trip -> trip.stream().map(RouteStop::refill).toList())
              .toList();
      trips.forEach(trip -> trip.forEach(refill -> seen.add(refill.machine())));
      cost += cost(territory, van, trips);
    }
    assertThat(cost).as("every route is feasible").isFinite();
    assertThat(seen)
        .doesNotHaveDuplicates()
        .containsAll(
            refills.stream()
                .filter(refill -> !refill.optional())
                .map(RefillOrder::machine)
                .toList());
    return cost;
  }

  /** Infinite if the van's day breaks a rule. Times are minutes from midnight. */
  static double cost(DepotTerritory territory, VehicleType van, List<List<RefillOrder>> trips) {
    Double reload = territory.settings().reloadMinutes();
    boolean feasible = trips.size() == 1 || reload != null;
    double clock = van.shift().start();
    double km = 0;
    for (int t = 0; t < trips.size(); t++) {
      clock += t > 0 && reload != null ? reload : 0;
      String here = "D";
      for (RefillOrder refill : trips.get(t)) {
        Machine machine = territory.market(refill.machine()).machine();
        double drive = km(territory, here, machine.name());
        km += drive;
        clock = Math.max(clock + drive, machine.open().start());
        feasible &= clock <= machine.open().end() + 1e-6;
        clock += machine.serviceMinutes();
        here = machine.name();
      }
      km += km(territory, here, "D");
      clock += km(territory, here, "D");
      feasible &= trips.get(t).stream().mapToInt(RefillOrder::load).sum() <= van.capacity();
    }
    return feasible && clock <= van.shift().end() + 1e-6
        ? van.costPerDay() + van.costPerKm() * km
        : Double.POSITIVE_INFINITY;
  }

  private static double km(DepotTerritory territory, String from, String to) {
    RoadDistances roads = territory.network().roads();
    for (List<String> pair : List.of(List.of(from, to), List.of(to, from))) {
      for (int row = 0; row < roads.km().length; row++) {
        if (pair.equals(
            List.of(roads.places().get(roads.from()[row]), roads.places().get(roads.to()[row])))) {
          return roads.km()[row] < 0 ? Double.POSITIVE_INFINITY : roads.km()[row];
        }
      }
    }
    Function<String, Location> place =
        name -> name.equals("D") ? new Location(0, 0) : territory.market(name).machine().place();
    return Math.hypot(
        place.apply(from).x() - place.apply(to).x(), place.apply(from).y() - place.apply(to).y());
  }
}
