package org.vendplan.allocation.planning.profit;

import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;

/** Fits one machine's layout to its days in the calendar, and says what to expect of it. */
final class CalendarLayoutFitter {
  private final DepotTerritory territory;
  private final VisitGapEvaluator offers;
  private final SalesForecast forecast;
  private final int days;
  private final List<VisitOpportunity> planned;
  private final List<VisitGap> gaps;
  private final MultiGapLayout layout;

  CalendarLayoutFitter(
      DepotTerritory territory,
      VisitGapEvaluator offers,
      int days,
      List<VisitOpportunity> planned) {
    this.territory = territory;
    this.offers = offers;
    this.days = days;
    this.planned = planned;
    forecast = offers.forecast();
    gaps =
        IntStream.range(0, planned.size())
            .mapToObj(k -> VisitGap.between(territory.timeline(), arrival(k), arrival(k + 1)))
            .toList();
    layout = MultiGapLayout.best(offers, gaps);
  }

  MachinePlan plan(List<VisitOpportunity> openings) {
    double[] ahead = new double[2 * planned.size() + 2];
    for (int k = 1; k < ahead.length; k++) {
      int gap = (k - 1) % planned.size();
      ahead[k] =
          ahead[k - 1] - forecast.margin(layout.levels().get(gap), gaps.get(gap)) + visit(k).cost();
    }
    MachineCalendar itinerary =
        new MachineCalendar(
            days,
            openings.stream().map(opening -> visitOn(opening, ahead)).toList(),
            -ahead[planned.size()]);
    MachineMarket market = forecast.market();
    return new MachinePlan(
        market.machine().name(),
        layout.slots(market),
        (double) days / planned.size(),
        itinerary.nearestPlannedDay(1, 1),
        false,
        itinerary,
        outlook());
  }

  /** An unplanned visit goes on to the next planned one, or takes its place. */
  private MachineCalendar.CalendarVisit visitOn(VisitOpportunity opening, double[] ahead) {
    int next = (int) planned.stream().filter(visit -> visit.day() < opening.day()).count();
    int gap = next % planned.size();
    double value = ahead[next];
    if (!opening.planned()) {
      double from = PlanTimeline.startOf(opening.day() + 1) + opening.arrival();
      boolean mayReplace =
          arrival(next + 1) - from
              <= territory.settings().maxIntervalDays() * (double) DailyHours.MINUTES_PER_DAY;
      value =
          IntStream.rangeClosed(next, mayReplace ? next + 1 : next)
              .mapToDouble(
                  k ->
                      forecast.margin(
                              layout.levels().get(gap),
                              VisitGap.between(territory.timeline(), from, arrival(k)))
                          - visit(k).cost()
                          + ahead[k])
              .max()
              .orElseThrow();
    }
    return new MachineCalendar.CalendarVisit(opening, value, layout.levelsBySlot(gap));
  }

  private ProfitOutlook outlook() {
    Machine machine = forecast.market().machine();
    double sold = 0;
    for (int k = 0; k < gaps.size(); k++) {
      forecast.margin(layout.levels().get(k), gaps.get(k));
      sold += IntStream.range(0, forecast.market().size()).mapToDouble(forecast::sold).sum();
    }
    double visitCost =
        planned.stream().mapToDouble(VisitOpportunity::share).average().orElseThrow();
    double fixed = territory.settings().costs().fixedPerDay(machine);
    double profit = (layout.margin() - visitCost * planned.size()) / days - fixed;
    double gap = (double) days / planned.size();
    double now = daily(gap, visitCost);
    double cheapest = planned.stream().mapToDouble(VisitOpportunity::cost).min().orElseThrow();
    return new ProfitOutlook(
        profit,
        Math.min(1, sold / days / machine.totalDemand()),
        visitCost,
        gap < 2 ? null : Double.valueOf(daily(gap - 1, visitCost) - now),
        gap + 1 > territory.settings().maxIntervalDays()
            ? null
            : Double.valueOf(daily(gap + 1, visitCost) - now),
        profit < 0 && daily(offers.bestInterval(cheapest), cheapest) < fixed);
  }

  /** The margin a day at even gaps, less the visits. */
  private double daily(double gap, double visitCost) {
    return (offers.bestFor(VisitGap.even(gap)).margin() - visitCost) / gap;
  }

  /** Planned visits count on through the calendar's repeats. */
  private VisitOpportunity visit(int index) {
    return planned.get(index % planned.size());
  }

  private double arrival(int index) {
    return PlanTimeline.startOf(visit(index).day() + 1 + days * (index / planned.size()))
        + visit(index).arrival();
  }
}
