package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a typical move costs in a problem, and the first prices of a unit of overload and a minute
 * of time warp. They let one set of parameters serve every currency and size.
 */
record TypicalMoveCosts(double moveCost, double overloadPrice, double warpPrice) {
  private static final double TYPICAL_STOPS_PER_VAN = 10;

  static TypicalMoveCosts of(RoutingProblem problem, NeighbourLists neighbours) {
    List<VanType> vans = problem.vanTypes();
    double distanceCost = vans.stream().mapToDouble(VanType::distanceCost).average().orElse(0);
    double fixedCost = vans.stream().mapToDouble(VanType::fixedCost).average().orElse(0);
    double radius = median(problem, stop -> problem.distances().between(0, stop));
    double driveCost = Math.max(neighbours.spacing(), radius / 100) * distanceCost;
    double moveCost = driveCost > 0 ? driveCost : Math.max(1e-6, fixedCost / 100);
    double stopCost = moveCost + fixedCost / TYPICAL_STOPS_PER_VAN;
    double load = median(problem, stop -> problem.loads()[stop]);
    double minutes = median(problem, stop -> minutesToNearest(stop, problem.times(), neighbours));
    return new TypicalMoveCosts(
        moveCost, stopCost / Math.max(1, load), stopCost / Math.max(1e-3, minutes));
  }

  /** Geometric cooling between two multiples of the move cost. The last 2% is a pure descent. */
  double temperature(double start, double end, double progress) {
    return progress > 0.98 ? 0 : moveCost * start * StrictMath.pow(end / start, progress);
  }

  /** A saving below this is only rounding. */
  double tolerance() {
    return 1e-7 * moveCost;
  }

  private static double minutesToNearest(int stop, TimeConstraints times, NeighbourLists lists) {
    IntStream nearest = Arrays.stream(lists.nearest()[stop]).limit(times.isLimited() ? 5 : 0);
    return nearest.mapToDouble(other -> times.minutes()[stop][other]).average().orElse(1);
  }

  private static double median(RoutingProblem problem, IntToDoubleFunction ofStop) {
    DoubleStream sorted = IntStream.rangeClosed(1, problem.stops()).mapToDouble(ofStop).sorted();
    return sorted.skip(problem.stops() / 2).findFirst().orElse(0);
  }
}
