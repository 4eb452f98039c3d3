package org.vendplan.routing.search;

import java.util.List;
import java.util.stream.IntStream;

/** One thread's ruin and recreate, which accepts fewer worse solutions as its temperature falls. */
final class SimulatedAnnealing {
  private static final double START_TEMPERATURE = 5;
  private static final double END_TEMPERATURE = 0.08;

  /** A van may pay only with several stops, so the first is sometimes inserted at a loss. */
  private static final double LOSS_LEADER_CHANCE = 0.1;

  private final RoutingProblem problem;
  private final NeighbourLists neighbours;
  private final SearchRandom random;
  private final LinkedRoutes routes;
  private final RuinOperators ruin;
  private final CheapestInsertion insertion;
  private final InsertionQueue queue;
  private final RouteSnapshot best;
  private final TypicalMoveCosts scale;
  private final AdaptivePenalties penalties;
  private double bestCost = Double.POSITIVE_INFINITY;
  private long iterations;

  // Of the solution last accepted.
  private int[] skippedStops = {};
  private double skippedCost;
  private double timeWarp;

  SimulatedAnnealing(RoutingProblem problem, NeighbourLists neighbours, long seed) {
    this.problem = problem;
    this.neighbours = neighbours;
    random = new SearchRandom(seed);
    routes = new LinkedRoutes(problem);
    ruin = new RuinOperators(routes, neighbours, random);
    insertion = new CheapestInsertion(routes, neighbours, random);
    queue = new InsertionQueue(problem, random);
    best = new RouteSnapshot(routes);
    scale = TypicalMoveCosts.of(problem, neighbours);
    penalties = new AdaptivePenalties(scale.overloadPrice(), scale.warpPrice(), problem.stops());
  }

  /** Starts from these routes, and inserts every other stop that fits and pays. */
  void startFrom(List<VanRoute> initial) {
    routes.replaceWith(initial, problem.loads());
    queue.clear();
    routes.unservedStops().forEach(queue::add);
    queue.sortByRandomRule(false);
    for (int i = 0; i < queue.size(); i++) {
      int stop = queue.get(i);
      double limit = problem.skipCosts()[stop];
      insertion.tryInsert(stop, problem.loads()[stop], AdaptivePenalties.prohibitive(), limit);
    }
    accept();
  }

  /** Searches until this share of the budget is spent, skipping the first share of the cooling. */
  void run(SearchBudget budget, double until, double preCooled) {
    for (double spent = budget.spent(iterations); spent < until; spent = budget.spent(iterations)) {
      double cooled = preCooled + (1 - preCooled) * spent;
      double temperature = scale.temperature(START_TEMPERATURE, END_TEMPERATURE, cooled);
      penalties.adapt(spent);
      for (int i = 0; i < SearchBudget.ITERATIONS_PER_CHECK; i++, iterations++) {
        ruinAndRecreate(temperature);
        penalties.observe(routes.overload == 0, timeWarp == 0);
      }
    }
  }

  RoutingSolution best() {
    return new RoutingSolution(best.toRoutes(), bestCost);
  }

  private void ruinAndRecreate(double temperature) {
    double penalizedCost =
        routes.cost + penalties.overloadPrice * routes.overload + penalties.warpPrice * timeWarp;
    double threshold = penalizedCost + skippedCost + temperature * random.exponential();
    int seedStop = 1 + random.below(problem.stops());
    queue.clear();
    double retriedCost = skippedStops.length == 0 ? 0 : retrySkippedStops(seedStop);
    ruin.ruinAround(seedStop, RuinOperators.MEAN_REMOVED, queue);
    queue.sortByRandomRule(skippedStops.length > 0);
    if (recreate(skippedCost - retriedCost, threshold)) {
      accept();
    } else {
      routes.undo();
    }
  }

  /** Queues the skipped stops near the seed, and one from anywhere. Returns their skip costs. */
  private double retrySkippedStops(int seedStop) {
    queue.add(skippedStops[random.below(skippedStops.length)]);
    int[] nearest = neighbours.nearest()[seedStop];
    for (int i = -1, reach = Math.min(nearest.length, random.below(20)); i < reach; i++) {
      int stop = i < 0 ? seedStop : nearest[i];
      if (!routes.serves(stop)) {
        queue.add(stop);
      }
    }
    double skipCosts = 0;
    for (int i = 0; i < queue.size(); i++) {
      skipCosts += problem.skipCosts()[queue.get(i)];
    }
    return skipCosts;
  }

  /** Gives up as soon as the cost passes the threshold, since insertions hardly ever lower it. */
  private boolean recreate(double unqueuedSkipCosts, double threshold) {
    double skipCosts = unqueuedSkipCosts;
    boolean lossLeader = skippedStops.length > 0 && random.chance(LOSS_LEADER_CHANCE);
    for (int i = 0; i < queue.size(); i++) {
      int stop = queue.get(i);
      double slack = threshold - penalties.penalizedCost(routes) - skipCosts;
      double skipCost = problem.skipCosts()[stop];
      double limit = lossLeader && i == 0 ? slack : Math.min(skipCost, slack);
      if (!insertion.tryInsert(stop, problem.loads()[stop], penalties, limit)) {
        if (skipCost >= slack) {
          return false;
        }
        skipCosts += skipCost;
      }
    }
    return penalties.penalizedCost(routes) + skipCosts < threshold;
  }

  private void accept() {
    routes.commit();
    timeWarp = routes.timeWarp();
    if (skippedStops.length > 0 || routes.servedCount < problem.stops()) {
      skippedStops = routes.unservedStops().toArray();
      skippedCost = IntStream.of(skippedStops).mapToDouble(stop -> problem.skipCosts()[stop]).sum();
    }
    if (routes.cost + skippedCost < bestCost - scale.tolerance() && routes.isFeasible()) {
      bestCost = routes.cost + skippedCost;
      best.capture();
    }
  }
}
