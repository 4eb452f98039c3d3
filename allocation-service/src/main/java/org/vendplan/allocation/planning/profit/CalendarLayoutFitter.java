package org.vendplan.allocation.planning.profit;

import static java.util.stream.Collectors.toSet;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.calendar.MachineCalendar.CalendarVisit;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.plan.ProfitOutlook;

/**
 * Fits one machine's layout to its days in the calendar, and works out what to expect of it.
 * Planned visits are numbered from 0 and count on through the repeats; gap k follows visit k.
 */
final class CalendarLayoutFitter {
  private final DepotTerritory territory;
  private final VisitGapEvaluator evaluator;
  private final SalesForecast forecast;
  private final int days;
  private final List<VisitOpportunity> opportunities;
  private final List<VisitOpportunity> planned;
  private final List<VisitGap> gaps;
  private final MultiGapLayout layout;

  /** At least one of the opportunities must be planned. */
  CalendarLayoutFitter(
      VisitGapEvaluator evaluator, int days, List<VisitOpportunity> opportunities) {
    this.evaluator = evaluator;
    this.days = days;
    this.opportunities = opportunities;
    territory = evaluator.territory;
    forecast = evaluator.forecast;
    planned = opportunities.stream().filter(VisitOpportunity::planned).toList();
    gaps = IntStream.range(0, planned.size()).mapToObj(k -> gapUntil(arrival(k), k + 1)).toList();
    layout = MultiGapLayout.best(evaluator, gaps);
  }

  MachinePlan plan() {
    // What is earned from each planned visit onwards, less what is earned from the first onwards.
    double[] futureProfit = new double[2 * planned.size() + 2];
    for (int k = 1; k < futureProfit.length; k++) {
      futureProfit[k] = futureProfit[k - 1] - marginOfGap((k - 1) % gaps.size()) + visit(k).cost();
    }
    var visits = opportunities.stream().map(visit -> valued(visit, futureProfit)).toList();
    var calendar = new MachineCalendar(days, visits, -futureProfit[planned.size()]);
    String machine = forecast.market().machine().name();
    double interval = (double) days / planned.size();
    int firstDay = calendar.nearestPlannedDay(1, 1);
    return new MachinePlan(
        machine, layout.allocations(), interval, firstDay, false, calendar, outlook(interval));
  }

  /** The share of customers who find a carried first choice sold out, over the planned gaps. */
  double emptyShare() {
    MachineMarket market = forecast.market();
    var carried = layout.allocations().stream().map(ProductAllocation::product).collect(toSet());
    var counting =
        new SalesForecast(market.withSoldOutPrice(0, carried), territory.settings().costs());
    double soldOut = 0;
    for (int gap = 0; gap < gaps.size(); gap++) {
      counting.margin(layout.levels().get(gap), gaps.get(gap));
      soldOut += counting.soldOutCustomers();
    }
    return soldOut / days / market.machine().totalDemand();
  }

  /** An unplanned visit is followed by the next planned one, or replaces it if that earns more. */
  private CalendarVisit valued(VisitOpportunity opportunity, double[] futureProfit) {
    int next = (int) planned.stream().filter(visit -> visit.day() < opportunity.day()).count();
    int gap = next % gaps.size();
    if (opportunity.planned()) {
      return new CalendarVisit(opportunity, futureProfit[next], layout.carriedLevels(gap));
    }
    double from = PlanTimeline.startOf(opportunity.day() + 1) + opportunity.arrival();
    double maxMinutes = territory.settings().maxIntervalDays() * (double) MINUTES_PER_DAY;
    boolean mayReplace = arrival(next + 1) - from <= maxMinutes;
    double best = Double.NEGATIVE_INFINITY;
    for (int k = next; k <= (mayReplace ? next + 1 : next); k++) {
      double margin = forecast.margin(layout.levels().get(gap), gapUntil(from, k));
      best = Math.max(best, margin - visit(k).cost() + futureProfit[k]);
    }
    return new CalendarVisit(opportunity, best, layout.carriedLevels(gap));
  }

  private ProfitOutlook outlook(double interval) {
    Machine machine = forecast.market().machine();
    double sold = 0;
    for (int gap = 0; gap < gaps.size(); gap++) {
      marginOfGap(gap);
      sold += forecast.market().indices().mapToDouble(forecast::sold).sum();
    }
    double fillRate = Math.min(1, sold / days / machine.totalDemand());
    double visitCost = planned.stream().mapToDouble(VisitOpportunity::share).average().orElse(0);
    double fixedCost = territory.settings().costs().fixedPerDay(machine);
    double profit = (layout.margin() - visitCost * planned.size()) / days - fixedCost;
    var atShare = new ProfitByInterval(evaluator, visitCost);
    double asPlanned = atShare.dailyProfitAt(interval);
    Double shorterGain = interval < 2 ? null : atShare.dailyProfitAt(interval - 1) - asPlanned;
    boolean atLimit = interval + 1 > territory.settings().maxIntervalDays();
    Double longerGain = atLimit ? null : atShare.dailyProfitAt(interval + 1) - asPlanned;
    double leastCost = planned.stream().mapToDouble(VisitOpportunity::cost).min().orElseThrow();
    var atBest = new ProfitByInterval(evaluator, leastCost);
    boolean hopeless = profit < 0 && atBest.dailyProfitAt(atBest.bestInterval()) < fixedCost;
    return new ProfitOutlook(profit, fillRate, visitCost, shorterGain, longerGain, hopeless);
  }

  private double marginOfGap(int gap) {
    return forecast.margin(layout.levels().get(gap), gaps.get(gap));
  }

  private VisitGap gapUntil(double fromMinute, int visit) {
    return VisitGap.between(territory.timeline(), fromMinute, arrival(visit));
  }

  private VisitOpportunity visit(int number) {
    return planned.get(number % planned.size());
  }

  private double arrival(int number) {
    int day = visit(number).day() + 1 + days * (number / planned.size());
    return PlanTimeline.startOf(day) + visit(number).arrival();
  }
}
