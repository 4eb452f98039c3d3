package org.vendplan.routing.search;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays routes out and adds them up from scratch, to check the search's incremental figures. */
final class RouteOracle {
  private RouteOracle() {}

  /** Exactly these routes, feasible or not, committed. The first is van 0's. */
  static LinkedRoutes lay(RoutingProblem problem, VanRoute... vanRoutes) {
    var routes = new LinkedRoutes(problem);
    for (int van = 0; van < vanRoutes.length; van++) {
      routes.changeVanType(van, vanRoutes[van].vanType());
      int trip = routes.firstTrip(van);
      for (List<Integer> stops : vanRoutes[van].trips()) {
        int depot = routes.depotOf(trip++);
        stops.forEach(
            stop -> routes.insertAfter(routes.previous[depot], stop, problem.loads()[stop]));
      }
    }
    routes.commit();
    return routes;
  }

  /** Stops 1 to {@code count}, each on a random trip of the first four vans, committed. */
  static LinkedRoutes layAtRandom(RoutingProblem problem, int count, Random random) {
    var routes = new LinkedRoutes(problem);
    routes.changeVanType(2, 1);
    routes.changeVanType(3, 1);
    for (int stop = 1; stop <= count; stop++) {
      int trip = random.nextInt(4 * problem.tripsPerVan());
      routes.insertAfter(routes.depotOf(trip), stop, problem.loads()[stop]);
    }
    routes.commit();
    return routes;
  }

  static List<VanRoute> read(LinkedRoutes routes) {
    return new RouteSnapshot(routes).toRoutes();
  }

  static List<Integer> contents(InsertionQueue queue) {
    return IntStream.range(0, queue.size()).mapToObj(queue::get).toList();
  }

  /** Every node that a stop could follow, on the vans that are in use. */
  static int[] positions(LinkedRoutes routes) {
    return IntStream.range(1, routes.next.length)
        .filter(node -> routes.tripOf[node] != LinkedRoutes.NO_TRIP)
        .filter(node -> routes.fleet.stopCount[routes.vanOf[routes.tripOf[node]]] > 0)
        .toArray();
  }

  /** Fixed and distance costs, units of overload, and minutes of time warp. */
  record RouteTotals(double cost, long overload, double timeWarp) {
    static RouteTotals keptBy(LinkedRoutes routes) {
      return new RouteTotals(routes.cost, routes.overload, routes.timeWarp());
    }
  }

  /** The fixture's figures are all halves or whole numbers, so sums are exact in any order. */
  static RouteTotals addUp(RoutingProblem problem, List<VanRoute> routes) {
    TimeConstraints times = problem.times();
    double cost = 0;
    long overload = 0;
    double warp = 0;
    for (VanRoute route : routes) {
      VanType van = problem.vanTypes().get(route.vanType());
      cost += van.fixedCost();
      double clock = van.shiftStart() - times.reloadMinutes();
      for (List<Integer> trip : route.trips()) {
        int load = trip.stream().mapToInt(stop -> problem.loads()[stop]).sum();
        overload += Math.max(0, load - van.capacity());
        int here = 0;
        for (int place : Stream.concat(trip.stream(), Stream.of(0)).toList()) {
          cost += van.distanceCost() * problem.distances().between(here, place);
          clock = Math.max(times.opens()[place], clock + times.minutes()[here][place]);
          warp += Math.max(0, clock - times.closes()[place]);
          clock = Math.min(clock, times.closes()[place]);
          here = place;
        }
      }
      warp += Math.max(0, clock - van.shiftEnd());
    }
    return new RouteTotals(cost, overload, warp);
  }
}
