package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Solves a routing problem. With the same iterations, seed and threads, the answer is the same. */
public final class RouteSearch {
  /**
   * How far down the temperature a search from known routes begins, so that it keeps their shape.
   */
  private static final double WARM_START = 0.6;

  /** The shares of the effort after which all threads go on from the best solution of any. */
  private static final double[] MEETINGS = {0.5, 0.6, 0.7, 0.8, 0.9, 1};

  private RouteSearch() {}

  public static RoutingSolution solve(
      RoutingProblem problem,
      List<RoutingSolution.Round> known,
      SearchBudget effort,
      long seed,
      int threads) {
    if (problem.stops() == 0 || problem.vans().isEmpty()) {
      return new RoutingSolution(List.of(), Arrays.stream(problem.values()).skip(1).sum());
    }
    NeighbourLists neighbours = NeighbourLists.in(problem);
    SplittableRandom seeds = new SplittableRandom(seed);
    List<SimulatedAnnealing> walks =
        Stream.generate(() -> new SimulatedAnnealing(problem, neighbours, seeds.nextLong()))
            .limit(threads)
            .toList();
    double cooled = known.isEmpty() ? 0 : WARM_START;
    walks.forEach(walk -> walk.start(known));
    if (threads == 1) {
      walks.get(0).run(effort, 1, cooled);
      return walks.get(0).best();
    }
    RoutingSolution best = RoutingSolution.NONE;
    for (double meeting : MEETINGS) {
      walks.stream()
          .map(
              walk ->
                  CompletableFuture.runAsync(
                      () -> walk.run(effort, meeting, cooled),
                      task -> new Thread(task, "search").start()))
          .toList()
          .forEach(CompletableFuture::join);
      best =
          walks.stream()
              .map(SimulatedAnnealing::best)
              .min(Comparator.comparingDouble(RoutingSolution::cost))
              .orElseThrow();
      for (SimulatedAnnealing walk : walks) {
        walk.start(best.rounds());
      }
    }
    return best;
  }
}
