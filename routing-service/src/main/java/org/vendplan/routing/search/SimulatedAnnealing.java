package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One thread's walk through solutions, which takes fewer steps for the worse as it cools. */
final class SimulatedAnnealing {
  private static final double HOT = 5;
  private static final double COLD = 0.08;
  private static final int BATCH = 16;

  private final RoutingProblem problem;
  private final NeighbourLists neighbours;
  private final SearchRandom dice;
  private final LinkedRoutes tours;
  private final RuinOperators ruin;
  private final CheapestInsertion insertion;
  private final InsertionQueue pending;
  private final RouteSnapshot best;
  private final CostScale scale;
  private final AdaptivePenalties penalties;
  private double bestCost = Double.POSITIVE_INFINITY;
  private long iterations;

  /** The stops on no route, and the sum of their values. */
  private int[] leftOut = new int[0];

  private double forgone;
  private double lateness;

  SimulatedAnnealing(RoutingProblem problem, NeighbourLists neighbours, long seed) {
    this.problem = problem;
    this.neighbours = neighbours;
    dice = new SearchRandom(seed);
    tours = new LinkedRoutes(problem);
    ruin = new RuinOperators(tours, neighbours, dice);
    insertion = new CheapestInsertion(tours, neighbours, dice);
    pending = new InsertionQueue(problem, dice);
    best = new RouteSnapshot(tours);
    scale = CostScale.of(problem, neighbours);
    penalties = new AdaptivePenalties(scale.load(), scale.time(), problem.stops());
  }

  /** Starts from known routes, with every other stop put in where it fits. */
  void start(List<RoutingSolution.Round> known) {
    RouteSnapshot.lay(known, tours, problem.loads());
    pending.clear();
    IntStream.rangeClosed(1, problem.stops())
        .filter(stop -> !tours.serves(stop))
        .forEach(pending::add);
    pending.shuffle(false);
    for (int i = 0; i < pending.size(); i++) {
      int stop = pending.get(i);
      if (insertion.find(
              stop, problem.loads()[stop], AdaptivePenalties.strict(), problem.values()[stop])
          < problem.values()[stop]) {
        insertion.apply();
      }
    }
    accept();
  }

  /**
   * Goes on until this share of the effort is spent. The walk begins {@code cooled} of the way
   * down.
   */
  void run(SearchBudget effort, double until, double cooled) {
    for (double spent = effort.spent(iterations); spent < until; spent = effort.spent(iterations)) {
      double progress = cooled + (1 - cooled) * spent;
      double temperature =
          progress > 0.98 ? 0 : scale.step() * HOT * StrictMath.pow(COLD / HOT, progress);
      penalties.steer(spent);
      for (int i = 0; i < BATCH; i++) {
        step(temperature);
        penalties.observe(tours.overload == 0, lateness == 0);
      }
      iterations += BATCH;
    }
  }

  RoutingSolution best() {
    return new RoutingSolution(best.rounds(), bestCost);
  }

  private void step(double temperature) {
    double limit =
        tours.cost
            + penalties.load * tours.overload
            + penalties.time * lateness
            + forgone
            + temperature * dice.exponential();
    int seed = 1 + dice.below(problem.stops());
    pending.clear();
    double stillOut = forgone - (leftOut.length == 0 ? 0 : recallLeftOut(seed));
    ruin.around(seed, RuinOperators.USUAL_SIZE, pending);
    pending.shuffle(leftOut.length > 0);
    if (recreate(stillOut, limit)) {
      accept();
    } else {
      tours.undo();
    }
  }

  /** Gives another chance to the stops left out near the seed, and to one anywhere. */
  private double recallLeftOut(int seed) {
    pending.add(leftOut[dice.below(leftOut.length)]);
    int[] near = neighbours.of()[seed];
    for (int i = -1, reach = Math.min(near.length, dice.below(20)); i < reach; i++) {
      int stop = i < 0 ? seed : near[i];
      if (!tours.serves(stop)) {
        pending.add(stop);
      }
    }
    double value = 0;
    for (int i = 0; i < pending.size(); i++) {
      value += problem.values()[pending.get(i)];
    }
    return value;
  }

  /** Gives up as soon as the cost has passed the limit, since insertions hardly ever lower it. */
  private boolean recreate(double stillOut, double limit) {
    double lost = stillOut;
    // A van may pay only with several stops, none of which would pay for it alone.
    boolean venture = leftOut.length > 0 && dice.chance(0.1);
    for (int i = 0; i < pending.size(); i++) {
      int stop = pending.get(i);
      double spare = limit - penalties.costOf(tours) - lost;
      double value = problem.values()[stop];
      double most = venture && i == 0 ? spare : Math.min(value, spare);
      if (insertion.find(stop, problem.loads()[stop], penalties, most) < most) {
        insertion.apply();
      } else if (value < spare) {
        lost += value;
      } else {
        return false;
      }
    }
    return penalties.costOf(tours) + lost < limit;
  }

  private void accept() {
    tours.commit();
    lateness = tours.lateness();
    if (leftOut.length > 0 || tours.served < problem.stops()) {
      leftOut =
          IntStream.rangeClosed(1, problem.stops()).filter(stop -> !tours.serves(stop)).toArray();
      forgone = Arrays.stream(leftOut).mapToDouble(stop -> problem.values()[stop]).sum();
    }
    if (tours.cost + forgone < bestCost - 1e-7 * scale.step() && tours.isFeasible()) {
      bestCost = tours.cost + forgone;
      best.take();
    }
  }
}
