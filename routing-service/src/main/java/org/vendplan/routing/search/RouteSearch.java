package org.vendplan.routing.search;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Solves a routing problem. With the same iterations, seed and threads, the answer is the same. */
public final class RouteSearch {
  /** The share of the cooling that a warm start skips, so that the routes keep their shape. */
  private static final double WARM_START_COOLING = 0.6;

  /** The shares of the budget after which all threads go on from the best solution of any. */
  private static final double[] SYNC_POINTS = {0.5, 0.6, 0.7, 0.8, 0.9, 1};

  private static final Executor NEW_THREAD = task -> new Thread(task, "search").start();

  private RouteSearch() {}

  public static RoutingSolution solve(
      RoutingProblem problem, List<VanRoute> initial, SearchBudget budget, long seed, int threads) {
    if (problem.stops() == 0 || problem.vanTypes().isEmpty()) {
      return new RoutingSolution(List.of(), problem.costOfSkippingAll());
    }
    NeighbourLists neighbours = NeighbourLists.of(problem);
    LongStream seeds = LongStream.generate(new SplittableRandom(seed)::nextLong).limit(threads);
    List<SimulatedAnnealing> searches =
        seeds.mapToObj(each -> new SimulatedAnnealing(problem, neighbours, each)).toList();
    double preCooled = initial.isEmpty() ? 0 : WARM_START_COOLING;
    if (threads == 1) {
      searches.get(0).startFrom(initial);
      searches.get(0).run(budget, 1, preCooled);
      return searches.get(0).best();
    }
    var best = new RoutingSolution(initial, Double.POSITIVE_INFINITY);
    for (double until : SYNC_POINTS) {
      List<CompletableFuture<Void>> runs = new ArrayList<>();
      for (SimulatedAnnealing search : searches) {
        search.startFrom(best.routes());
        runs.add(
            CompletableFuture.runAsync(() -> search.run(budget, until, preCooled), NEW_THREAD));
      }
      runs.forEach(CompletableFuture::join);
      Stream<RoutingSolution> solutions = searches.stream().map(SimulatedAnnealing::best);
      best = solutions.min(comparingDouble(RoutingSolution::cost)).orElseThrow();
    }
    return best;
  }
}
