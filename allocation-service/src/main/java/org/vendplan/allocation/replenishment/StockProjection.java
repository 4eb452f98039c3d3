package org.vendplan.allocation.replenishment;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.vendplan.allocation.planning.forecast.SafetyStockPacking;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/**
 * A machine as allocation knows it on one morning: its stock at the last minute that it was seen.
 */
record StockProjection(
    DepotTerritory territory, MachinePlan plan, SalesForecast forecast, int[] stock, double seen) {
  static StockProjection of(DepotTerritory territory, MachinePlan plan, StockBelief known) {
    MachineMarket market = territory.market(plan.machine());
    return new StockProjection(
        territory,
        plan,
        new SalesForecast(market, territory.settings().costs()),
        known.stock().apply(market),
        known.seen());
  }

  int[] byProduct(List<Integer> bySlot) {
    return byProduct(forecast.market(), plan, bySlot::get);
  }

  static int[] byProduct(MachineMarket market, MachinePlan plan, IntUnaryOperator bySlot) {
    int[] units = new int[market.size()];
    for (int slot = 0; slot < plan.slots().size(); slot++) {
      units[market.products().indexOf(plan.slots().get(slot).product())] = bySlot.applyAsInt(slot);
    }
    return units;
  }

  /** The margin from when it was seen to this minute, with no visit between. */
  double marginUntil(double minute) {
    return forecast.margin(stock, VisitGap.between(territory.timeline(), seen, minute));
  }

  List<PickLine> picks(int[] levels, int day, double arrival, double doubt) {
    return new SafetyStockPacking(territory, forecast)
        .picks(levels, stock, seen, day, arrival, doubt);
  }

  /**
   * A visit at an hour that is not known yet. It is worth what the next working day would gain by
   * it.
   */
  RefillOrder dueRefill(int day) {
    PlanTimeline timeline = territory.timeline();
    TimeWindow hours = territory.workingHours();
    double start = PlanTimeline.startOf(day);
    double arrival = start + hours.middle();
    double tomorrow =
        arrival
            + (timeline.firstWorkingDayFrom(day + 1) - day) * (double) DailyHours.MINUTES_PER_DAY;
    int[] levels = forecast.market().byIndex(plan.fillLevels());
    double worth =
        marginUntil(arrival)
            + forecast.margin(levels, VisitGap.between(timeline, arrival, tomorrow))
            - marginUntil(tomorrow);
    double doubt = timeline.demandDays(start + hours.from(), start + hours.to()) / 2;
    return new RefillOrder(
        plan.machine(), picks(levels, day, arrival, doubt), Math.max(0, worth), false);
  }
}
