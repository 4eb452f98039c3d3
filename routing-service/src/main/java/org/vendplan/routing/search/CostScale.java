package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What a typical change costs in a problem, so that one setting serves every unit and size. */
record CostScale(double step, double load, double time) {
  private static final double STOPS_A_VAN = 10;

  static CostScale of(RoutingProblem problem, NeighbourLists neighbours) {
    double perDistance =
        problem.vans().stream().mapToDouble(VanType::distanceCost).average().orElse(0);
    double fixed = problem.vans().stream().mapToDouble(VanType::fixedCost).average().orElse(0);
    double reach = median(problem, stop -> problem.distances().from(0, stop));
    double step = Math.max(neighbours.spacing(), reach / 100) * perDistance;
    step = step > 0 ? step : Math.max(1e-6, fixed / 100);
    double minutes =
        problem.timing().isLimited()
            ? median(
                problem,
                stop ->
                    Arrays.stream(neighbours.of()[stop])
                        .limit(5)
                        .mapToDouble(near -> problem.timing().minutes()[stop][near])
                        .average()
                        .orElse(1))
            : 1;
    double perStop = step + fixed / STOPS_A_VAN;
    return new CostScale(
        step,
        perStop / Math.max(1, median(problem, stop -> problem.loads()[stop])),
        perStop / Math.max(1e-3, minutes));
  }

  private static double median(RoutingProblem problem, IntToDoubleFunction value) {
    return IntStream.rangeClosed(1, problem.stops())
        .mapToDouble(value)
        .sorted()
        .skip(problem.stops() / 2)
        .findFirst()
        .orElse(0);
  }
}
