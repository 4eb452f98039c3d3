package org.vendplan.routing.calendar;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.routing.day.DueVisit;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.search.MarginalStopCosts;
import org.vendplan.routing.search.VanRoute;

/** Turns a searched calendar into names, with what each visit costs, or would on another day. */
record VisitCalendarBuilder(
    DepotTerritory territory, List<DueVisit> visits, TimedCalendar calendar) {
  /** Adds to each machine's list of opportunities, and returns the calendar that holds them. */
  VisitCalendar build(Map<String, List<VisitOpportunity>> opportunities) {
    var marginalCosts = new MarginalStopCosts(calendar.problem);
    double usualArrival = territory.workingHours().middle();
    List<List<UsualRound>> rounds = new ArrayList<>();
    for (int day = 0; day < calendar.days.size(); day++) {
      rounds.add(calendar.days.get(day).stream().map(this::toRound).toList());
      double[] costs = marginalCosts.on(calendar.days.get(day), calendar.loadsOn(day));
      double[] shares = costShares(day);
      for (int stop = 1; calendar.patterns.isWorkday(day) && stop <= visits.size(); stop++) {
        boolean planned = calendar.isPlanned(day, stop);
        if (planned || Double.isFinite(costs[stop])) {
          double arrival = planned ? calendar.arrivals[day][stop] : usualArrival;
          double cost = Double.isFinite(costs[stop]) ? costs[stop] : shares[stop];
          var opportunity = new VisitOpportunity(day, planned, arrival, cost, shares[stop]);
          requireNonNull(opportunities.get(machineAt(stop))).add(opportunity);
        }
      }
    }
    return new VisitCalendar(rounds, opportunities);
  }

  /** Shares each van's cost by the time a stop takes: the drives beside it, and part of the way. */
  private double[] costShares(int day) {
    double[] shares = new double[visits.size() + 1];
    for (VanRoute route : calendar.days.get(day)) {
      List<Integer> stops = route.stops();
      int last = stops.size() - 1;
      for (int i = 0; i <= last; i++) {
        double[] minutesTo = calendar.problem.times().minutes()[stops.get(i)];
        double before = i > 0 ? minutesTo[stops.get(i - 1)] : 0;
        double after = i < last ? minutesTo[stops.get(i + 1)] : 0;
        double beside = (before + after) / (i > 0 && i < last ? 2 : 1);
        double minutes = beside + 2 * minutesTo[TravelMatrix.DEPOT] / stops.size();
        shares[stops.get(i)] = 1e-9 + Math.min(DailyHours.MINUTES_PER_DAY, minutes);
      }
      double totalMinutes = stops.stream().mapToDouble(stop -> shares[stop]).sum();
      double costPerMinute = calendar.drive(day, route) / totalMinutes;
      stops.forEach(stop -> shares[stop] *= costPerMinute);
    }
    return shares;
  }

  private UsualRound toRound(VanRoute route) {
    return new UsualRound(
        territory.vehicles().get(route.vanType()).name(),
        route.trips().stream().map(trip -> trip.stream().map(this::machineAt).toList()).toList());
  }

  private String machineAt(int stop) {
    return visits.get(stop - 1).machine();
  }
}
