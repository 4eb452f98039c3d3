package org.vendplan.routing.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.VanRoute;

/** A searched calendar with each visit's time of arrival, and the margins that those times earn. */
final class TimedCalendar {
  final RoutingProblem problem;
  final GapBasedVisitPatterns patterns;
  final long[] patternOf;

  /** Each day's routes. Whoever replaces one must {@link #drive} it. */
  final List<List<VanRoute>> days;

  /** Minutes, by day and stop. */
  final double[][] arrivals;

  private final PlanTimeline timeline;
  private final double usualArrival;

  TimedCalendar(
      DepotTerritory territory,
      RoutingProblem problem,
      GapBasedVisitPatterns patterns,
      PeriodicSolution solution) {
    this.problem = problem;
    this.patterns = patterns;
    patternOf = solution.patternOf();
    days = solution.days().stream().<List<VanRoute>>map(ArrayList::new).toList();
    arrivals = new double[days.size()][problem.stops() + 1];
    timeline = territory.timeline();
    usualArrival = territory.workingHours().middle();
    IntStream.range(0, days.size()).forEach(day -> days.get(day).forEach(van -> drive(day, van)));
  }

  boolean isPlanned(int day, int stop) {
    return (patternOf[stop] >> day & 1) == 1;
  }

  /** By stop; the usual load for one that is not planned on that day. */
  int[] loadsOn(int day) {
    return IntStream.rangeClosed(0, problem.stops()).map(stop -> load(day, stop)).toArray();
  }

  /** Records the route's arrivals, and returns its cost: infinite if it is not feasible. */
  double drive(int day, VanRoute route) {
    return new RouteEvaluator(problem).evaluate(route, stop -> load(day, stop), arrivals[day]);
  }

  /** The margins of one cycle, less the cost of its routes. */
  double profit() {
    double profit = 0;
    for (int day = 0; day < days.size(); day++) {
      for (VanRoute route : days.get(day)) {
        profit -= drive(day, route);
      }
    }
    for (int stop = 1; stop < patternOf.length; stop++) {
      profit += marginOfGaps(stop, patternOf[stop]);
    }
    return profit;
  }

  double skipCosts() {
    IntStream skipped = IntStream.range(1, patternOf.length).filter(stop -> patternOf[stop] == 0);
    return skipped.mapToDouble(stop -> problem.skipCosts()[stop]).sum();
  }

  /** The margins of the gaps that end or begin with this route's visits. */
  double marginsAround(int day, VanRoute route) {
    double sum = 0;
    for (List<Integer> trip : route.trips()) {
      for (int stop : trip) {
        long laterVisits = patternOf[stop] & -(2L << day);
        long nextVisit = Long.lowestOneBit(laterVisits == 0 ? patternOf[stop] : laterVisits);
        sum += marginOfGaps(stop, 1L << day | nextVisit);
      }
    }
    return sum;
  }

  private int load(int day, int stop) {
    return isPlanned(day, stop) ? patterns.load(stop, patternOf[stop], day) : problem.loads()[stop];
  }

  private double marginOfGaps(int stop, long endDays) {
    double margin = 0;
    for (long rest = endDays; rest != 0; rest &= rest - 1) {
      int day = Long.numberOfTrailingZeros(rest);
      int previous = GapBasedVisitPatterns.previousVisitDay(patternOf[stop], day);
      VisitGapOption gap = patterns.gapBefore(stop, patternOf[stop], day);
      double extraDays = delayInDemandDays(day, stop) - delayInDemandDays(previous, stop);
      margin += gap.margin() + gap.slope() * extraDays - gap.bend() * extraDays * extraDays;
    }
    return margin;
  }

  /** Days' worth of demand between the usual arrival, which gaps assume, and the true one. */
  private double delayInDemandDays(int day, int stop) {
    double dayStart = PlanTimeline.startOf(day + 1);
    return timeline.demandDays(dayStart + usualArrival, dayStart + arrivals[day][stop]);
  }
}
