package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The tours of all days of a calendar and each stop's pattern, with changes that can be taken back.
 */
final class PeriodicRoutes {
  final LinkedRoutes[] tours;
  final CheapestInsertion[] insertion;
  final long[] pattern;

  private final RoutingProblem problem;
  private final VisitPatterns patterns;
  private final double[] costs;
  private final long[] committed;
  private final int[] changed;
  private int changes;
  private long touched;

  /** The values of the stops with no pattern, less those of the patterns. */
  private double forgone;

  private double committedForgone;

  PeriodicRoutes(
      RoutingProblem problem,
      VisitPatterns patterns,
      NeighbourLists neighbours,
      SearchRandom dice) {
    this.problem = problem;
    this.patterns = patterns;
    tours =
        Stream.generate(() -> new LinkedRoutes(problem))
            .limit(patterns.days())
            .toArray(LinkedRoutes[]::new);
    insertion =
        Arrays.stream(tours)
            .map(day -> new CheapestInsertion(day, neighbours, dice))
            .toArray(CheapestInsertion[]::new);
    costs = new double[tours.length];
    pattern = new long[problem.stops() + 1];
    committed = pattern.clone();
    changed = new int[problem.stops()];
    forgone = Arrays.stream(problem.values()).skip(1).sum();
    commit();
  }

  /** Must be told of a day whose tours are changed directly. */
  void touch(int day) {
    touched |= 1L << day;
  }

  /** Takes the stop off all its days. Each stop is lifted at most once between two commits. */
  void lift(int stop) {
    for (long rest = pattern[stop]; rest != 0; rest &= rest - 1) {
      LinkedRoutes day = tours[Long.numberOfTrailingZeros(rest)];
      if (day.serves(stop)) {
        day.remove(stop);
      }
    }
    touched |= pattern[stop];
    changed[changes++] = stop;
    assign(stop, 0);
  }

  /** Gives a lifted stop its best pattern, or none if that is cheaper. */
  void place(int stop, AdaptivePenalties prices) {
    double limit = problem.values()[stop];
    int usual = problem.loads()[stop];
    for (int day = 0; day < tours.length; day++) {
      double cost = patterns.isOpen(day) ? insertion[day].find(stop, usual, prices, limit) : limit;
      costs[day] = cost < limit ? cost + prices.visit : Double.POSITIVE_INFINITY;
    }
    long best = patterns.best(stop, costs);
    for (long rest = best; rest != 0; rest &= rest - 1) {
      int day = Long.numberOfTrailingZeros(rest);
      int load = patterns.load(stop, best, day);
      if (!insertion[day].holds(load) && insertion[day].find(stop, load, prices, limit) >= limit) {
        return;
      }
    }
    for (long rest = best; rest != 0; rest &= rest - 1) {
      insertion[Long.numberOfTrailingZeros(rest)].apply();
    }
    touched |= best;
    assign(stop, best);
  }

  double cost(AdaptivePenalties prices) {
    double cost = forgone;
    for (LinkedRoutes day : tours) {
      cost += prices.costOf(day);
    }
    return cost;
  }

  boolean isWithinCapacity() {
    for (LinkedRoutes day : tours) {
      if (day.overload > 0) {
        return false;
      }
    }
    return true;
  }

  boolean isInTime() {
    for (LinkedRoutes day : tours) {
      if (day.lateness() > 0) {
        return false;
      }
    }
    return true;
  }

  void commit() {
    for (; touched != 0; touched &= touched - 1) {
      tours[Long.numberOfTrailingZeros(touched)].commit();
    }
    for (; changes > 0; changes--) {
      committed[changed[changes - 1]] = pattern[changed[changes - 1]];
    }
    committedForgone = forgone;
  }

  void undo() {
    for (; touched != 0; touched &= touched - 1) {
      tours[Long.numberOfTrailingZeros(touched)].undo();
    }
    for (; changes > 0; changes--) {
      pattern[changed[changes - 1]] = committed[changed[changes - 1]];
    }
    forgone = committedForgone;
  }

  private void assign(int stop, long days) {
    forgone += value(stop);
    pattern[stop] = days;
    forgone -= value(stop);
  }

  private double value(int stop) {
    return pattern[stop] == 0 ? -problem.values()[stop] : patterns.value(stop, pattern[stop]);
  }
}
