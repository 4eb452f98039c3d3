package org.vendplan.routing.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.benchmark.VrpInstance.DistanceRounding;
import org.vendplan.routing.search.DistanceMatrix;
import org.vendplan.routing.search.RouteSearch;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;
import org.vendplan.routing.search.SearchBudget;
import org.vendplan.routing.search.TimeConstraints;
import org.vendplan.routing.search.VanRoute;
import org.vendplan.routing.search.VanType;

/** Finds the shortest routes that serve every customer of a VRPLIB or Solomon instance. */
public final class VrpInstanceSolver {
  /** About 30 ms a stop. */
  private static final long ITERATIONS_PER_STOP = 5000;

  private VrpInstanceSolver() {}

  /** Empty if no routes were found that serve all customers with the vans that there are. */
  public static Optional<List<List<Integer>>> solve(
      VrpInstance instance, SearchSettings settings, DoubleConsumer progressListener) {
    SearchBudget budget =
        settings.seconds() == null
            ? SearchBudget.iterations(ITERATIONS_PER_STOP * instance.stopCount())
            : SearchBudget.seconds(settings.seconds());
    budget = budget.reportingTo(progressListener);
    RoutingSolution best =
        RouteSearch.solve(
            problem(instance), List.of(), budget, settings.seed(), settings.threads());
    return best.servedStops().size() < instance.stopCount()
        ? Optional.empty()
        : Optional.of(best.routes().stream().map(VanRoute::stops).toList());
  }

  public static RoutingProblem problem(VrpInstance instance) {
    int places = instance.stopCount() + 1;
    boolean rounded = instance.rounding() == DistanceRounding.NEAREST;
    DistanceMatrix distances =
        instance.table().length > 0 || instance.rounding() == DistanceRounding.DOWN_TO_TENTHS
            ? DistanceMatrix.of(places, instance::distance)
            : DistanceMatrix.euclidean(instance.x(), instance.y(), rounded);
    double[] opens = instance.opens();
    double[] closes = instance.closes();
    TimeConstraints times =
        instance.hasTimeLimits()
            ? TimeConstraints.of(instance::distance, instance.service(), opens, closes)
            : TimeConstraints.NONE;
    // Skipping one customer costs more than a round trip to each of them.
    IntToDoubleFunction roundTrip = stop -> instance.distance(0, stop) + instance.distance(stop, 0);
    double[] skipCosts = new double[places];
    Arrays.fill(skipCosts, 1 + IntStream.range(1, places).mapToDouble(roundTrip).sum());
    var van = new VanType(instance.capacity(), 0, 1, instance.vans(), opens[0], closes[0]);
    return new RoutingProblem(distances, times, instance.loads(), skipCosts, List.of(van), 1);
  }
}
