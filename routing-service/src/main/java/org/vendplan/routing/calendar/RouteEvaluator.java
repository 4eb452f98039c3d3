package org.vendplan.routing.calendar;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;
import org.vendplan.routing.search.TimeConstraints;
import org.vendplan.routing.search.VanType;

/** Drives one round on paper. */
record RouteEvaluator(RoutingProblem problem) {
  /**
   * Notes each stop's arrival. Returns the round's cost, which is infinite if it is late or
   * overloaded.
   */
  double drive(RoutingSolution.Round round, IntUnaryOperator loads, double[] arrivals) {
    VanType van = problem.vans().get(round.type());
    TimeConstraints timing = problem.timing();
    double time = van.from() - timing.reload();
    double distance = 0;
    boolean sound = true;
    for (List<Integer> trip : round.trips()) {
      int here = 0;
      long load = 0;
      for (int stop : trip) {
        time = Math.max(timing.opens()[stop], time + timing.minutes()[here][stop]);
        distance += problem.distances().from(here, stop);
        load += loads.applyAsInt(stop);
        arrivals[stop] = time;
        sound &= time <= timing.closes()[stop] + TimeWindow.TOLERANCE;
        here = stop;
      }
      time += timing.minutes()[here][0];
      distance += problem.distances().from(here, 0);
      sound &= load <= van.capacity();
    }
    return sound && time <= van.to() + TimeWindow.TOLERANCE
        ? van.fixedCost() + van.distanceCost() * distance
        : Double.POSITIVE_INFINITY;
  }
}
