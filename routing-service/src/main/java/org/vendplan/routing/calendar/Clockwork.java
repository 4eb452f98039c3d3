package org.vendplan.routing.calendar;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.vendplan.domain.network.Window;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.Solution;
import org.vendplan.routing.search.Timing;
import org.vendplan.routing.search.VanType;

/** Drives one round on paper. */
record Clockwork(RoutingProblem problem) {
  /**
   * Notes each stop's arrival. Returns the round's cost, which is infinite if it is late or
   * overloaded.
   */
  double drive(Solution.Round round, IntUnaryOperator loads, double[] arrivals) {
    VanType van = problem.vans().get(round.type());
    Timing timing = problem.timing();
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
        sound &= time <= timing.closes()[stop] + Window.SLACK;
        here = stop;
      }
      time += timing.minutes()[here][0];
      distance += problem.distances().from(here, 0);
      sound &= load <= van.capacity();
    }
    return sound && time <= van.to() + Window.SLACK
        ? van.fixedCost() + van.distanceCost() * distance
        : Double.POSITIVE_INFINITY;
  }
}
