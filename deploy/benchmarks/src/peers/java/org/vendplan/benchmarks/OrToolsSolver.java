package org.vendplan.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.main;
import com.google.protobuf.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.benchmark.VrpInstance;

/** OR-Tools' guided local search from a savings start, with native matrices. It has no seed. */
final class OrToolsSolver implements TimedVrpSolver {
  @Override
  public List<List<Integer>> solve(VrpInstance instance, double seconds, long seed) {
    Loader.loadNativeLibraries();
    int fewestVans = Arrays.stream(instance.loads()).sum() / instance.capacity();
    int vans =
        Math.min(
            instance.vans(), fewestVans + fewestVans / 5 + (instance.hasTimeLimits() ? 25 : 4));
    double scale = instance.rounding() == VrpInstance.DistanceRounding.NEAREST ? 1 : 10_000;
    RoutingIndexManager nodes = new RoutingIndexManager(instance.stopCount() + 1, vans, 0);
    RoutingModel model = new RoutingModel(nodes);
    model.setArcCostEvaluatorOfAllVehicles(
        model.registerTransitMatrix(transitMatrix(instance, scale, false)));
    model.addDimension(
        model.registerUnaryTransitVector(Arrays.stream(instance.loads()).asLongStream().toArray()),
        0,
        instance.capacity(),
        true,
        "load");
    if (instance.hasTimeLimits()) {
      long horizon = (long) (instance.closes()[0] * scale);
      model.addDimension(
          model.registerTransitMatrix(transitMatrix(instance, scale, true)),
          horizon,
          horizon,
          true,
          "time");
      RoutingDimension time = model.getMutableDimension("time");
      for (int stop = 1; stop <= instance.stopCount(); stop++) {
        time.cumulVar(nodes.nodeToIndex(stop))
            .setRange(
                (long) (instance.opens()[stop] * scale),
                (long) Math.min(horizon, instance.closes()[stop] * scale));
      }
    }
    Assignment found =
        model.solveWithParameters(
            main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.SAVINGS)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
                .setTimeLimit(Duration.newBuilder().setSeconds((long) Math.ceil(seconds)))
                .build());
    List<List<Integer>> routes = new ArrayList<>();
    for (int van = 0; found != null && van < vans; van++) {
      List<Integer> route = new ArrayList<>();
      for (long at = found.value(model.nextVar(model.start(van)));
          !model.isEnd(at);
          at = found.value(model.nextVar(at))) {
        route.add(nodes.indexToNode(at));
      }
      if (!route.isEmpty()) {
        routes.add(route);
      }
    }
    return routes;
  }

  private static long[][] transitMatrix(VrpInstance instance, double scale, boolean withService) {
    long[][] table = new long[instance.stopCount() + 1][instance.stopCount() + 1];
    for (int a = 0; a < table.length; a++) {
      for (int b = 0; b < table.length; b++) {
        table[a][b] =
            Math.round(
                scale * (instance.distance(a, b) + (withService ? instance.service()[a] : 0)));
      }
    }
    return table;
  }
}
