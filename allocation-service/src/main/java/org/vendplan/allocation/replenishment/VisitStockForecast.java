package org.vendplan.allocation.replenishment;

import java.util.List;
import org.vendplan.allocation.planning.forecast.SafetyStockPacking;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/** Projects a machine's stock forward from when it was last seen, to value and pack a visit. */
final class VisitStockForecast {
  private final DepotTerritory territory;
  private final MachinePlan plan;
  private final SalesForecast forecast;
  private final PlanTimeline timeline;
  private final int[] stock;
  private final double seenMinute;

  VisitStockForecast(DepotTerritory territory, MachinePlan plan, StockBelief belief) {
    this.territory = territory;
    this.plan = plan;
    forecast =
        new SalesForecast(
            plan.appliedTo(territory.market(plan.machine())), territory.settings().costs());
    stock = forecast.market().byIndex(belief.stock().get());
    seenMinute = belief.seenMinute();
    timeline = territory.timelineOf(forecast.market().machine());
  }

  /** The margin from when it was seen to this minute, with no visit between. */
  double marginUntil(double minute) {
    return forecast.margin(stock, VisitGap.between(timeline, seenMinute, minute));
  }

  /**
   * Whether, with no visit before this minute, more customers than max_empty allows miss their
   * choice.
   */
  boolean breaksServiceLevelBy(double minute) {
    Double limit = territory.settings().maxEmpty();
    if (limit == null) {
      return false;
    }
    VisitGap wait = VisitGap.between(timeline, seenMinute, minute);
    forecast.margin(stock, wait);
    double customers = wait.demandDays() * forecast.market().machine().totalDemand();
    return forecast.soldOutCustomers() > limit * customers;
  }

  /** Fill levels by product index, from levels in the order of the plan's products. */
  int[] byProduct(List<Integer> fillTo) {
    int[] levels = new int[stock.length];
    for (int i = 0; i < plan.slots().size(); i++) {
      levels[forecast.market().products().indexOf(plan.slots().get(i).product())] = fillTo.get(i);
    }
    return levels;
  }

  List<PickLine> pickList(int[] levels, int day, double arrival, double arrivalError) {
    var packing = new SafetyStockPacking(territory, forecast);
    return packing.pickList(levels, stock, seenMinute, day, arrival, arrivalError);
  }

  /** A visit whose hour is not known. It is worth what it gains until the next working day. */
  RefillOrder refillAtAnyHour(int day) {

    TimeWindow hours = territory.workingHours();
    double start = PlanTimeline.startOf(day);
    double arrival = start + hours.middle();
    int daysToWait = timeline.firstWorkingDayFrom(day + 1) - day;
    double nextChance = arrival + daysToWait * (double) DailyHours.MINUTES_PER_DAY;
    int[] levels = forecast.market().byIndex(plan.fillLevels());
    double afterRefill = forecast.margin(levels, VisitGap.between(timeline, arrival, nextChance));
    double worth = marginUntil(arrival) + afterRefill - marginUntil(nextChance);
    double arrivalError = timeline.demandDays(start + hours.from(), start + hours.to()) / 2;
    var picks = pickList(levels, day, arrival, arrivalError);
    return new RefillOrder(plan.machine(), picks, Math.max(0, worth), false);
  }
}
