package org.vendplan.routing.calendar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.routing.day.DueVisit;
import org.vendplan.routing.search.MarginalStopCosts;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;

/** Puts a calendar into names, with what each visit costs and what one on another day would. */
record VisitCalendarBuilder(
    DepotTerritory territory,
    RoutingProblem problem,
    List<DueVisit> calls,
    GapBasedVisitPatterns patterns,
    ArrivalTimeSmoother hours) {
  /** Adds the openings of each call's machine to the map. */
  VisitCalendar calendar(Map<String, List<VisitOpportunity>> openings) {
    MarginalStopCosts marginals = new MarginalStopCosts(problem);
    List<List<UsualRound>> rounds = new ArrayList<>();
    for (int day = 0; day < patterns.days(); day++) {
      List<RoutingSolution.Round> today = hours.days().get(day);
      rounds.add(today.stream().map(this::named).toList());
      double[] costs = marginals.of(today, loads(day));
      double[] shares = shares(day);
      for (int stop = 1; patterns.isOpen(day) && stop <= calls.size(); stop++) {
        boolean planned = isPlanned(stop, day);
        if (planned || Double.isFinite(costs[stop])) {
          openings
              .computeIfAbsent(name(stop), machine -> new ArrayList<>())
              .add(
                  new VisitOpportunity(
                      day,
                      planned,
                      planned ? hours.arrival(day, stop) : territory.workingHours().middle(),
                      Double.isFinite(costs[stop]) ? costs[stop] : shares[stop],
                      shares[stop]));
        }
      }
    }
    return new VisitCalendar(rounds, openings);
  }

  private boolean isPlanned(int stop, int day) {
    return (hours.pattern(stop) >> day & 1) == 1;
  }

  private int[] loads(int day) {
    return IntStream.rangeClosed(0, calls.size())
        .map(
            stop ->
                isPlanned(stop, day)
                    ? patterns.load(stop, hours.pattern(stop), day)
                    : problem.loads()[stop])
        .toArray();
  }

  /**
   * A van's cost is shared by the time that a stop takes: the drives beside it, and its part of the
   * way out.
   */
  private double[] shares(int day) {
    double[][] minutes = problem.timing().minutes();
    double[] shares = new double[calls.size() + 1];
    for (RoutingSolution.Round round : hours.days().get(day)) {
      List<Integer> stops = round.trips().stream().flatMap(List::stream).toList();
      for (int i = 0; i < stops.size(); i++) {
        int stop = stops.get(i);
        double near =
            minutes[stop][stops.get(Math.max(0, i - 1))]
                + minutes[stop][stops.get(Math.min(stops.size() - 1, i + 1))];
        int sides = (i > 0 ? 1 : 0) + (i + 1 < stops.size() ? 1 : 0);
        shares[stop] =
            1e-9
                + Math.min(
                    DailyHours.MINUTES_PER_DAY,
                    near / Math.max(1, sides) + 2 * minutes[stop][0] / stops.size());
      }
      double rate = hours.cost(day, round) / stops.stream().mapToDouble(stop -> shares[stop]).sum();
      stops.forEach(stop -> shares[stop] *= rate);
    }
    return shares;
  }

  private UsualRound named(RoutingSolution.Round round) {
    return new UsualRound(
        territory.vehicles().get(round.type()).name(),
        round.trips().stream().map(trip -> trip.stream().map(this::name).toList()).toList());
  }

  private String name(int stop) {
    return calls.get(stop - 1).refill().machine();
  }
}
