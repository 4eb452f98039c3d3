package org.vendplan.routing.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.vendplan.routing.search.VanRoute;

/**
 * Reorders a calendar's trips by annealing, so that a machine's gaps stay even. The search counts
 * whole days, but a van that comes early once and late the next time lets the machine sell out.
 */
final class ArrivalTimeSmoother {
  private static final int TRIES_PER_VISIT = 400;

  /** As a share of the mean cost of a visit. */
  private static final double TEMPERATURE_SCALE = 0.1;

  private record RouteSlot(int day, int index) {}

  private ArrivalTimeSmoother() {}

  static void smooth(TimedCalendar calendar, long seed) {
    List<RouteSlot> slots = new ArrayList<>();
    var routeCosts = new DoubleSummaryStatistics();
    for (int day = 0; day < calendar.days.size(); day++) {
      for (int index = 0; index < calendar.days.get(day).size(); index++) {
        slots.add(new RouteSlot(day, index));
        routeCosts.accept(calendar.drive(day, calendar.days.get(day).get(index)));
      }
    }
    int visits = Arrays.stream(calendar.patternOf).mapToInt(Long::bitCount).sum();
    double visitCost = routeCosts.getSum() / Math.max(1, visits);
    var random = new SplittableRandom(seed);
    for (int done = 0, tries = TRIES_PER_VISIT * visits; done < tries; done++) {
      RouteSlot slot = slots.get(random.nextInt(slots.size()));
      double temperature = TEMPERATURE_SCALE * visitCost * Math.max(0, 0.8 - (double) done / tries);
      double minGain = temperature * StrictMath.log(1 - random.nextDouble());
      List<VanRoute> routes = calendar.days.get(slot.day());
      VanRoute changed = reordered(routes.get(slot.index()), random);
      if (gain(calendar, slot.day(), routes.get(slot.index()), changed) > minGain) {
        routes.set(slot.index(), changed);
        calendar.drive(slot.day(), changed);
      }
    }
  }

  /** Minus infinity if the changed route is not feasible. Leaves the current route's arrivals. */
  private static double gain(TimedCalendar calendar, int day, VanRoute current, VanRoute changed) {
    double gain = -calendar.drive(day, changed);
    if (gain == Double.NEGATIVE_INFINITY) {
      calendar.drive(day, current);
      return gain;
    }
    gain += calendar.marginsAround(day, changed);
    gain += calendar.drive(day, current);
    return gain - calendar.marginsAround(day, current);
  }

  /** Changes one trip by 2-opt, relocation, rotation or reversal, and may swap it with another. */
  private static VanRoute reordered(VanRoute route, SplittableRandom random) {
    List<List<Integer>> trips = new ArrayList<>(route.trips());
    int index = random.nextInt(trips.size());
    List<Integer> trip = new ArrayList<>(trips.get(index));
    int from = random.nextInt(trip.size());
    int to = random.nextInt(trip.size());
    if (random.nextBoolean()) {
      Collections.reverse(trip);
    }
    switch (random.nextInt(4)) {
      case 0 -> Collections.reverse(trip.subList(Math.min(from, to), Math.max(from, to) + 1));
      case 1 -> trip.add(to, trip.remove(from));
      case 2 -> Collections.rotate(trip, from);
      default -> Collections.reverse(trip);
    }
    trips.set(index, trip);
    Collections.swap(trips, index, random.nextInt(trips.size()));
    return new VanRoute(route.vanType(), trips);
  }
}
