package org.vendplan.routing.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.vendplan.domain.benchmark.Instance;
import org.vendplan.domain.benchmark.SearchSpec;
import org.vendplan.routing.search.Distances;
import org.vendplan.routing.search.Effort;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.Search;
import org.vendplan.routing.search.Solution;
import org.vendplan.routing.search.Timing;
import org.vendplan.routing.search.VanType;

/** Finds the shortest routes that serve every customer of an instance. */
public final class InstanceSolver {
  /** About 30 ms a stop. */
  private static final int ITERATIONS_A_STOP = 5000;

  private InstanceSolver() {}

  /** Empty if no routes were found that serve all customers with the vans that there are. */
  public static Optional<List<List<Integer>>> solve(
      Instance instance, SearchSpec spec, DoubleConsumer watcher) {
    Double seconds = spec.seconds();
    Effort effort =
        seconds == null
            ? Effort.iterations((long) ITERATIONS_A_STOP * instance.stops())
            : Effort.seconds(seconds);
    Solution solution =
        Search.solve(
            problem(instance), List.of(), effort.watchedBy(watcher), spec.seed(), spec.threads());
    return solution.served().size() < instance.stops()
        ? Optional.empty()
        : Optional.of(solution.rounds().stream().flatMap(round -> round.trips().stream()).toList());
  }

  public static RoutingProblem problem(Instance instance) {
    int places = instance.stops() + 1;
    Distances distances =
        instance.table().length > 0 || instance.rounding() == Instance.Rounding.DOWN_TO_TENTHS
            ? Distances.of(places, instance::distance)
            : Distances.onPlane(
                instance.x(), instance.y(), instance.rounding() == Instance.Rounding.NEAREST);
    Timing timing =
        instance.hasTimeLimits()
            ? Timing.of(instance::distance, instance.service(), instance.opens(), instance.closes())
            : Timing.NONE;
    // Leaving out one customer costs more than a van for each of them.
    double[] values = new double[places];
    Arrays.fill(
        values,
        1
            + IntStream.range(1, places)
                .mapToDouble(stop -> instance.distance(0, stop) + instance.distance(stop, 0))
                .sum());
    VanType van =
        new VanType(
            instance.capacity(), 0, 1, instance.vans(), instance.opens()[0], instance.closes()[0]);
    return new RoutingProblem(distances, timing, instance.loads(), values, List.of(van), 1);
  }
}
