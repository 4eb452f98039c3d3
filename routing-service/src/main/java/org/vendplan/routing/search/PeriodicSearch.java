package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Periodic vehicle routing: chooses visit days and routes together. An iteration either reroutes
 * one day, or takes some stops off all their days and gives each the pattern that then pays best.
 */
public final class PeriodicSearch {
  private static final double START_TEMPERATURE = 1.5;
  private static final double END_TEMPERATURE = 0.15;
  private static final double REROUTE_CHANCE = 0.4;
  private static final double MAX_MEAN_RESCHEDULED = 8;

  // No single stop pays for another van, so the fleet could never grow. Until this share of the
  // budget, part of the fixed cost is charged by visit; and now and then one stop gets a discount.
  private static final double FIXED_COST_RELAXED_UNTIL = 0.6;
  private static final double VAN_DISCOUNT_CHANCE = 0.1;

  private final RoutingProblem problem;
  private final SearchRandom random;
  private final PeriodicRoutes calendar;
  private final RuinOperators[] ruins;
  private final InsertionQueue queue;
  private final TypicalMoveCosts scale;
  private final AdaptivePenalties penalties;
  private final AdaptivePenalties prohibitive = AdaptivePenalties.prohibitive();
  private final List<RouteSnapshot> bestDays;
  private long[] bestPatterns = {};
  private double bestCost = Double.POSITIVE_INFINITY;

  // Of the solution last accepted.
  private double cost;
  private boolean withinCapacity;
  private boolean onTime;

  /** The problem has at least one stop, and its loads are each stop's usual one. */
  public PeriodicSearch(RoutingProblem problem, VisitPatterns patterns, long seed) {
    this.problem = problem;
    random = new SearchRandom(seed);
    NeighbourLists neighbours = NeighbourLists.of(problem);
    calendar = new PeriodicRoutes(problem, patterns, neighbours, random);
    ruins = new RuinOperators[patterns.days()];
    Arrays.setAll(ruins, day -> new RuinOperators(calendar.days[day], neighbours, random));
    bestDays = Arrays.stream(calendar.days).map(RouteSnapshot::new).toList();
    queue = new InsertionQueue(problem, random);
    scale = TypicalMoveCosts.of(problem, neighbours);
    int possibleVisits = problem.stops() * patterns.days();
    penalties = new AdaptivePenalties(scale.overloadPrice(), scale.warpPrice(), possibleVisits);
  }

  public PeriodicSolution solve(SearchBudget budget) {
    IntStream.rangeClosed(1, problem.stops()).forEach(queue::add);
    queue.sortByRandomRule(false);
    for (int i = 0; i < queue.size(); i++) {
      calendar.unschedule(queue.get(i));
      calendar.schedule(queue.get(i), prohibitive);
    }
    accept();
    long iterations = 0;
    for (double spent = 0; spent < 1; spent = budget.spent(iterations)) {
      double temperature = scale.temperature(START_TEMPERATURE, END_TEMPERATURE, spent);
      penalties.adapt(spent);
      relaxFixedCost(spent);
      cost = calendar.penalizedCost(penalties);
      for (int i = 0; i < SearchBudget.ITERATIONS_PER_CHECK; i++, iterations++) {
        ruinAndRecreate(cost + temperature * random.exponential());
        penalties.observe(withinCapacity, onTime);
      }
    }
    List<List<VanRoute>> days = bestDays.stream().map(RouteSnapshot::toRoutes).toList();
    return new PeriodicSolution(days, bestPatterns);
  }

  private void relaxFixedCost(double spent) {
    double fixedCost = 0;
    int visits = 0;
    for (LinkedRoutes day : calendar.days) {
      fixedCost += day.fleet.fixedCost;
      visits += day.servedCount;
    }
    penalties.fixedCostShare = Math.min(1, spent / FIXED_COST_RELAXED_UNTIL);
    penalties.visitCharge = (1 - penalties.fixedCostShare) * fixedCost / Math.max(1, visits);
  }

  private void ruinAndRecreate(double threshold) {
    int seedStop = 1 + random.below(problem.stops());
    // Picks one of the stop's visit days at random, or any day if it has none.
    long visitDays = calendar.patternOf[seedStop];
    for (int passed = random.below(Long.bitCount(visitDays)); passed > 0; passed--) {
      visitDays &= visitDays - 1;
    }
    int day = visitDays == 0 ? random.below(ruins.length) : Long.numberOfTrailingZeros(visitDays);
    queue.clear();
    calendar.markChanged(day);
    boolean complete = true;
    if (visitDays != 0 && random.chance(REROUTE_CHANCE)) {
      complete = reroute(seedStop, day, threshold);
    } else {
      reschedule(seedStop, day);
    }
    if (complete && calendar.penalizedCost(penalties) < threshold) {
      accept();
    } else {
      calendar.undo();
    }
  }

  /** Returns false as soon as a removed stop cannot go back within the threshold. */
  private boolean reroute(int seedStop, int day, double threshold) {
    LinkedRoutes routes = calendar.days[day];
    double dayThreshold = threshold - cost + penalties.penalizedCost(routes);
    ruins[day].ruinAround(seedStop, RuinOperators.MEAN_REMOVED, queue);
    queue.sortByRandomRule(false);
    for (int i = 0; i < queue.size(); i++) {
      int stop = queue.get(i);
      double chargesToCome = penalties.visitCharge * (queue.size() - i);
      double slack = dayThreshold - penalties.penalizedCost(routes) - chargesToCome;
      if (!calendar.insertions[day].tryInsert(stop, routes.load[stop], penalties, slack)) {
        return false;
      }
    }
    return true;
  }

  private void reschedule(int seedStop, int day) {
    queue.add(seedStop);
    ruins[day].ruinAround(seedStop, 1 + random.fraction() * (MAX_MEAN_RESCHEDULED - 1), queue);
    queue.sortByRandomRule(false);
    for (int i = 0; i < queue.size(); i++) {
      calendar.unschedule(queue.get(i));
    }
    double undiscountedShare = penalties.fixedCostShare;
    penalties.fixedCostShare *= random.chance(VAN_DISCOUNT_CHANCE) ? random.fraction() : 1;
    for (int i = 0; i < queue.size(); i++) {
      calendar.schedule(queue.get(i), penalties);
      penalties.fixedCostShare = undiscountedShare;
    }
  }

  private void accept() {
    calendar.commit();
    cost = calendar.penalizedCost(penalties);
    withinCapacity = true;
    onTime = true;
    for (LinkedRoutes day : calendar.days) {
      withinCapacity &= day.overload == 0;
      onTime &= day.timeWarp() <= 0;
    }
    boolean feasible = withinCapacity && onTime;
    if (feasible && calendar.penalizedCost(prohibitive) < bestCost - scale.tolerance()) {
      bestCost = calendar.penalizedCost(prohibitive);
      bestPatterns = calendar.patternOf.clone();
      bestDays.forEach(RouteSnapshot::capture);
    }
  }
}
