package org.vendplan.routing.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.routing.search.DistanceMatrix;
import org.vendplan.routing.search.RouteSearch;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;
import org.vendplan.routing.search.SearchBudget;
import org.vendplan.routing.search.TimeConstraints;
import org.vendplan.routing.search.VanType;

/** Finds the shortest routes that serve every customer of an instance. */
public final class VrpInstanceSolver {
  /** About 30 ms a stop. */
  private static final int ITERATIONS_A_STOP = 5000;

  private VrpInstanceSolver() {}

  /** Empty if no routes were found that serve all customers with the vans that there are. */
  public static Optional<List<List<Integer>>> solve(
      VrpInstance instance, SearchSettings spec, DoubleConsumer watcher) {
    Double seconds = spec.seconds();
    SearchBudget effort =
        seconds == null
            ? SearchBudget.iterations((long) ITERATIONS_A_STOP * instance.stopCount())
            : SearchBudget.seconds(seconds);
    RoutingSolution solution =
        RouteSearch.solve(
            problem(instance), List.of(), effort.watchedBy(watcher), spec.seed(), spec.threads());
    return solution.served().size() < instance.stopCount()
        ? Optional.empty()
        : Optional.of(solution.rounds().stream().flatMap(round -> round.trips().stream()).toList());
  }

  public static RoutingProblem problem(VrpInstance instance) {
    int places = instance.stopCount() + 1;
    DistanceMatrix distances =
        instance.table().length > 0
                || instance.rounding() == VrpInstance.DistanceRounding.DOWN_TO_TENTHS
            ? DistanceMatrix.of(places, instance::distance)
            : DistanceMatrix.onPlane(
                instance.x(),
                instance.y(),
                instance.rounding() == VrpInstance.DistanceRounding.NEAREST);
    TimeConstraints timing =
        instance.hasTimeLimits()
            ? TimeConstraints.of(
                instance::distance, instance.service(), instance.opens(), instance.closes())
            : TimeConstraints.NONE;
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
