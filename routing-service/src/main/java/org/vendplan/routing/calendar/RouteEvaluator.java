package org.vendplan.routing.calendar;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.TimeConstraints;
import org.vendplan.routing.search.VanRoute;
import org.vendplan.routing.search.VanType;

/** Works out the arrival times and the cost of one van's route. */
record RouteEvaluator(RoutingProblem problem) {
  /** Writes the arrivals by stop. Returns the cost: infinite if the van is late or overloaded. */
  double evaluate(VanRoute route, IntUnaryOperator loadOfStop, double[] arrivals) {
    VanType van = problem.vanTypes().get(route.vanType());
    TimeConstraints times = problem.times();
    double time = van.shiftStart() - times.reloadMinutes();
    double distance = 0;
    boolean feasible = true;
    for (List<Integer> trip : route.trips()) {
      int here = 0;
      long load = 0;
      for (int stop : trip) {
        time = Math.max(times.opens()[stop], time + times.minutes()[here][stop]);
        distance += problem.distances().between(here, stop);
        load += loadOfStop.applyAsInt(stop);
        arrivals[stop] = time;
        feasible &= time <= times.closes()[stop] + TimeWindow.TOLERANCE;
        here = stop;
      }
      time += times.minutes()[here][0];
      distance += problem.distances().between(here, 0);
      feasible &= load <= van.capacity();
    }
    feasible &= time <= van.shiftEnd() + TimeWindow.TOLERANCE;
    return feasible ? van.fixedCost() + van.distanceCost() * distance : Double.POSITIVE_INFINITY;
  }
}
