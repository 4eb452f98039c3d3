package org.vendplan.routing.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;

/**
 * Reorders a calendar's trips so that a machine's gaps stay even. The search counts gaps in whole
 * days, but a van that comes early on one visit and late on the next lets the machine sell out.
 */
final class ArrivalTimeSmoother {
  private static final int TRIES_A_VISIT = 400;

  /** The first temperature, as a share of what a visit costs. */
  private static final double WARMTH = 0.1;

  private final RouteEvaluator clockwork;
  private final GapBasedVisitPatterns patterns;
  private final PlanTimeline timeline;
  private final double usualArrival;
  private final long[] pattern;
  private final List<List<RoutingSolution.Round>> days;

  /** By day and stop. */
  private final double[][] arrivals;

  ArrivalTimeSmoother(
      RoutingProblem problem,
      GapBasedVisitPatterns patterns,
      PeriodicSolution calendar,
      DepotTerritory territory) {
    clockwork = new RouteEvaluator(problem);
    this.patterns = patterns;
    timeline = territory.timeline();
    usualArrival = territory.workingHours().middle();
    pattern = calendar.patterns();
    days = calendar.days().stream().<List<RoutingSolution.Round>>map(ArrayList::new).toList();
    arrivals = new double[days.size()][problem.stops() + 1];
    value();
  }

  List<List<RoutingSolution.Round>> days() {
    return days;
  }

  long pattern(int stop) {
    return pattern[stop];
  }

  double arrival(int day, int stop) {
    return arrivals[day][stop];
  }

  /** Drives the round, and notes its arrivals. */
  double cost(int day, RoutingSolution.Round round) {
    return clockwork.drive(round, stop -> patterns.load(stop, pattern[stop], day), arrivals[day]);
  }

  /** Margins at the true hours, less the routes. */
  double value() {
    double value = 0;
    for (int day = 0; day < days.size(); day++) {
      for (RoutingSolution.Round round : days.get(day)) {
        value -= cost(day, round);
      }
    }
    for (int stop = 1; stop < pattern.length; stop++) {
      value += margin(stop, pattern[stop]);
    }
    return value;
  }

  /** Anneals over reversals of whole trips and of their parts, and over moves of one stop. */
  void improve(long seed) {
    List<int[]> rounds =
        IntStream.range(0, days.size())
            .boxed()
            .flatMap(
                day ->
                    IntStream.range(0, days.get(day).size())
                        .mapToObj(round -> new int[] {day, round}))
            .toList();
    int visits = Arrays.stream(pattern).mapToInt(Long::bitCount).sum();
    double visitCost =
        rounds.stream().mapToDouble(at -> cost(at[0], days.get(at[0]).get(at[1]))).sum()
            / Math.max(1, visits);
    SplittableRandom random = new SplittableRandom(seed);
    int tries = TRIES_A_VISIT * visits;
    for (int done = 0; done < tries; done++) {
      int[] at = rounds.get(random.nextInt(rounds.size()));
      double temperature = WARMTH * visitCost * Math.max(0, 0.8 - (double) done / tries);
      attempt(at[0], at[1], random, -temperature * StrictMath.log(1 - random.nextDouble()));
    }
  }

  private void attempt(int day, int index, SplittableRandom random, double allowedLoss) {
    RoutingSolution.Round round = days.get(day).get(index);
    RoutingSolution.Round changed = varied(round, random);
    double saving = -cost(day, changed);
    if (saving == Double.NEGATIVE_INFINITY) {
      cost(day, round);
      return;
    }
    double gain = margins(day, changed) + saving;
    gain += cost(day, round);
    gain -= margins(day, round);
    if (gain > -allowedLoss) {
      days.get(day).set(index, changed);
      cost(day, changed);
    }
  }

  private static RoutingSolution.Round varied(
      RoutingSolution.Round round, SplittableRandom random) {
    List<List<Integer>> trips = new ArrayList<>(round.trips());
    int index = random.nextInt(trips.size());
    List<Integer> trip = new ArrayList<>(trips.get(index));
    int a = random.nextInt(trip.size());
    int b = random.nextInt(trip.size());
    if (random.nextBoolean()) {
      Collections.reverse(trip);
    }
    switch (random.nextInt(4)) {
      case 0 -> Collections.reverse(trip.subList(Math.min(a, b), Math.max(a, b) + 1));
      case 1 -> trip.add(b, trip.remove(a));
      case 2 -> Collections.rotate(trip, a);
      default -> Collections.reverse(trip);
    }
    trips.set(index, trip);
    Collections.swap(trips, index, random.nextInt(trips.size()));
    return new RoutingSolution.Round(round.type(), trips);
  }

  /** Of the gaps that end or begin with this round's visits. */
  private double margins(int day, RoutingSolution.Round round) {
    double sum = 0;
    for (List<Integer> trip : round.trips()) {
      for (int stop : trip) {
        long later = pattern[stop] & -(2L << day);
        sum += margin(stop, 1L << day | Long.lowestOneBit(later == 0 ? pattern[stop] : later));
      }
    }
    return sum;
  }

  /** Of the gaps that end on these days. */
  private double margin(int stop, long ends) {
    double margin = 0;
    for (long rest = ends; rest != 0; rest &= rest - 1) {
      int day = Long.numberOfTrailingZeros(rest);
      VisitGapOption gap = patterns.gapBefore(stop, pattern[stop], day);
      double extra =
          demandSinceUsual(day, stop)
              - demandSinceUsual(GapBasedVisitPatterns.dayBefore(pattern[stop], day), stop);
      margin += gap.margin() + gap.slope() * extra - gap.bend() * extra * extra;
    }
    return margin;
  }

  private double demandSinceUsual(int day, int stop) {
    double start = PlanTimeline.startOf(day + 1);
    return timeline.demandDays(start + usualArrival, start + arrivals[day][stop]);
  }
}
