package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.function.Consumer;

/** The routes of every day of a calendar and each stop's visit pattern, with commit and undo. */
final class PeriodicRoutes {
  // By day.
  final LinkedRoutes[] days;
  final CheapestInsertion[] insertions;
  private final double[] visitCosts;

  // By stop.
  final long[] patternOf;
  private final long[] committedPatternOf;

  private final RoutingProblem problem;
  private final VisitPatterns patterns;
  private final int[] changedStops;
  private int changedStopCount;
  private long changedDays;

  /** The skip costs of the stops that have no pattern, less the margins of the others. */
  private double patternCost;

  private double committedPatternCost;

  PeriodicRoutes(
      RoutingProblem problem, VisitPatterns patterns, NeighbourLists near, SearchRandom random) {
    this.problem = problem;
    this.patterns = patterns;
    days = new LinkedRoutes[patterns.days()];
    Arrays.setAll(days, day -> new LinkedRoutes(problem));
    insertions = new CheapestInsertion[days.length];
    Arrays.setAll(insertions, day -> new CheapestInsertion(days[day], near, random));
    visitCosts = new double[days.length];
    patternOf = new long[problem.stops() + 1];
    committedPatternOf = patternOf.clone();
    changedStops = new int[problem.stops()];
    patternCost = problem.costOfSkippingAll();
    commit();
  }

  /** Includes a day whose routes the caller changes itself in the next commit or undo. */
  void markChanged(int day) {
    changedDays |= 1L << day;
  }

  /** Takes the stop off all its days. Call it at most once for a stop between two commits. */
  void unschedule(int stop) {
    for (long rest = patternOf[stop]; rest != 0; rest &= rest - 1) {
      LinkedRoutes day = days[Long.numberOfTrailingZeros(rest)];
      if (day.serves(stop)) {
        day.remove(stop);
      }
    }
    changedStops[changedStopCount++] = stop;
    setPattern(stop, 0);
  }

  /** Gives a stop that was just unscheduled its best pattern, or none if skipping is cheaper. */
  void schedule(int stop, AdaptivePenalties penalties) {
    double limit = problem.skipCosts()[stop];
    int usualLoad = problem.loads()[stop];
    for (int day = 0; day < days.length; day++) {
      double cost =
          patterns.isWorkday(day) ? insertions[day].find(stop, usualLoad, penalties, limit) : limit;
      visitCosts[day] = cost < limit ? cost + penalties.visitCharge : Double.POSITIVE_INFINITY;
    }
    long pattern = patterns.best(stop, visitCosts);
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      int day = Long.numberOfTrailingZeros(rest);
      int load = patterns.load(stop, pattern, day);
      CheapestInsertion insertion = insertions[day];
      if (!insertion.changeLoad(load) && insertion.find(stop, load, penalties, limit) >= limit) {
        return;
      }
    }
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      insertions[Long.numberOfTrailingZeros(rest)].apply();
    }
    setPattern(stop, pattern);
  }

  double penalizedCost(AdaptivePenalties penalties) {
    double cost = patternCost;
    for (LinkedRoutes day : days) {
      cost += penalties.penalizedCost(day);
    }
    return cost;
  }

  void commit() {
    settle(LinkedRoutes::commit, patternOf, committedPatternOf);
    committedPatternCost = patternCost;
  }

  void undo() {
    settle(LinkedRoutes::undo, committedPatternOf, patternOf);
    patternCost = committedPatternCost;
  }

  /** Commits or undoes the changed days, and copies the changed stops' patterns. */
  private void settle(Consumer<LinkedRoutes> commitOrUndo, long[] from, long[] to) {
    for (; changedDays != 0; changedDays &= changedDays - 1) {
      commitOrUndo.accept(days[Long.numberOfTrailingZeros(changedDays)]);
    }
    while (changedStopCount > 0) {
      int stop = changedStops[--changedStopCount];
      to[stop] = from[stop];
    }
  }

  private void setPattern(int stop, long pattern) {
    changedDays |= patternOf[stop] | pattern;
    patternCost += worth(stop, patternOf[stop]);
    patternCost -= worth(stop, pattern);
    patternOf[stop] = pattern;
  }

  private double worth(int stop, long pattern) {
    return pattern == 0 ? -problem.skipCosts()[stop] : patterns.margin(stop, pattern);
  }
}
