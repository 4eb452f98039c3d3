package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses visit days and routes together. A step either reroutes one day, or takes some stops off
 * all their days and gives each the pattern that is worth most after its insertions.
 */
public final class PeriodicSearch {
  private static final double HOT = 1.5;
  private static final double COLD = 0.15;
  private static final double REROUTE = 0.4;
  private static final double MOST_MOVED = 8;

  /**
   * Until this share of the effort, part of the vans' fixed cost is charged by the visit. No single
   * stop would pay for another van, so their number could otherwise never grow.
   */
  private static final double RELAXED = 0.6;

  private static final double VENTURE = 0.1;
  private static final int BATCH = 16;

  private final RoutingProblem problem;
  private final SearchRandom dice;
  private final PeriodicRoutes days;
  private final RuinOperators[] ruins;
  private final InsertionQueue pending;
  private final CostScale scale;
  private final AdaptivePenalties prices;
  private final AdaptivePenalties truth = AdaptivePenalties.strict();
  private final RouteSnapshot[] bestDays;
  private long[] bestPatterns = {};
  private double bestCost = Double.POSITIVE_INFINITY;
  private double cost;
  private boolean withinCapacity;
  private boolean inTime;

  private PeriodicSearch(RoutingProblem problem, VisitPatterns patterns, long seed) {
    this.problem = problem;
    dice = new SearchRandom(seed);
    NeighbourLists neighbours = NeighbourLists.in(problem);
    days = new PeriodicRoutes(problem, patterns, neighbours, dice);
    ruins =
        Arrays.stream(days.tours)
            .map(day -> new RuinOperators(day, neighbours, dice))
            .toArray(RuinOperators[]::new);
    bestDays = Arrays.stream(days.tours).map(RouteSnapshot::new).toArray(RouteSnapshot[]::new);
    pending = new InsertionQueue(problem, dice);
    scale = CostScale.of(problem, neighbours);
    prices = new AdaptivePenalties(scale.load(), scale.time(), problem.stops() * patterns.days());
  }

  /** The problem's loads are each stop's usual one, and it has at least one stop. */
  public static PeriodicSolution solve(
      RoutingProblem problem, VisitPatterns patterns, SearchBudget effort, long seed) {
    return new PeriodicSearch(problem, patterns, seed).run(effort);
  }

  private PeriodicSolution run(SearchBudget effort) {
    IntStream.rangeClosed(1, problem.stops()).forEach(pending::add);
    pending.shuffle(false);
    for (int i = 0; i < pending.size(); i++) {
      days.lift(pending.get(i));
      days.place(pending.get(i), truth);
    }
    accept();
    long iterations = 0;
    for (double spent = 0; spent < 1; spent = effort.spent(iterations)) {
      double temperature =
          spent > 0.98 ? 0 : scale.step() * HOT * StrictMath.pow(COLD / HOT, spent);
      prices.steer(spent);
      relax(spent);
      cost = days.cost(prices);
      for (int i = 0; i < BATCH; i++) {
        step(cost + temperature * dice.exponential());
        prices.observe(withinCapacity, inTime);
      }
      iterations += BATCH;
    }
    return new PeriodicSolution(
        Arrays.stream(bestDays).map(RouteSnapshot::rounds).toList(), bestPatterns, bestCost);
  }

  private void relax(double spent) {
    double fixed = 0;
    int visits = 0;
    for (LinkedRoutes day : days.tours) {
      fixed += day.fleet.fixedCost;
      visits += day.served;
    }
    prices.vanShare = Math.min(1, spent / RELAXED);
    prices.visit = (1 - prices.vanShare) * fixed / Math.max(1, visits);
  }

  private void step(double limit) {
    int seed = 1 + dice.below(problem.stops());
    long pattern = days.pattern[seed];
    for (int skipped = dice.below(Long.bitCount(pattern)); skipped > 0; skipped--) {
      pattern &= pattern - 1;
    }
    int day = pattern == 0 ? dice.below(ruins.length) : Long.numberOfTrailingZeros(pattern);
    pending.clear();
    days.touch(day);
    boolean whole =
        (pattern != 0 && dice.chance(REROUTE)) ? reroute(seed, day, limit) : repattern(seed, day);
    if (whole && days.cost(prices) < limit) {
      accept();
    } else {
      days.undo();
    }
  }

  private boolean reroute(int seed, int day, double limit) {
    LinkedRoutes tours = days.tours[day];
    double dayLimit = limit - cost + prices.costOf(tours);
    ruins[day].around(seed, RuinOperators.USUAL_SIZE, pending);
    pending.shuffle(false);
    for (int i = 0; i < pending.size(); i++) {
      int stop = pending.get(i);
      double spare = dayLimit - prices.costOf(tours) - prices.visit * (pending.size() - i);
      if (days.insertion[day].find(stop, tours.load[stop], prices, spare) >= spare) {
        return false;
      }
      days.insertion[day].apply();
    }
    return true;
  }

  private boolean repattern(int seed, int day) {
    pending.add(seed);
    ruins[day].around(seed, 1 + dice.unit() * (MOST_MOVED - 1), pending);
    pending.shuffle(false);
    for (int i = 0; i < pending.size(); i++) {
      days.lift(pending.get(i));
    }
    double share = prices.vanShare;
    // Now and then the first stop takes vans as if it had only a part of them to pay.
    prices.vanShare *= dice.chance(VENTURE) ? dice.unit() : 1;
    for (int i = 0; i < pending.size(); i++) {
      days.place(pending.get(i), prices);
      prices.vanShare = share;
    }
    return true;
  }

  private void accept() {
    days.commit();
    cost = days.cost(prices);
    withinCapacity = days.isWithinCapacity();
    inTime = days.isInTime();
    if (withinCapacity && inTime && days.cost(truth) < bestCost - 1e-7 * scale.step()) {
      bestCost = days.cost(truth);
      bestPatterns = days.pattern.clone();
      Arrays.stream(bestDays).forEach(RouteSnapshot::take);
    }
  }
}
