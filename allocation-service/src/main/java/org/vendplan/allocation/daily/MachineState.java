package org.vendplan.allocation.daily;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.vendplan.allocation.forecast.Forecast;
import org.vendplan.allocation.forecast.Gap;
import org.vendplan.allocation.forecast.Packing;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.network.Window;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Pick;
import org.vendplan.domain.plan.Refill;

/**
 * A machine as allocation knows it on one morning: its stock at the last minute that it was seen.
 */
record MachineState(
    Territory territory, MachinePlan plan, Forecast forecast, int[] stock, double seen) {
  static MachineState of(Territory territory, MachinePlan plan, Knowledge known) {
    Market market = territory.market(plan.machine());
    return new MachineState(
        territory,
        plan,
        new Forecast(market, territory.settings().costs()),
        known.stock().apply(market),
        known.seen());
  }

  int[] byProduct(List<Integer> bySlot) {
    return byProduct(forecast.market(), plan, bySlot::get);
  }

  static int[] byProduct(Market market, MachinePlan plan, IntUnaryOperator bySlot) {
    int[] units = new int[market.size()];
    for (int slot = 0; slot < plan.slots().size(); slot++) {
      units[market.products().indexOf(plan.slots().get(slot).product())] = bySlot.applyAsInt(slot);
    }
    return units;
  }

  /** The margin from when it was seen to this minute, with no visit between. */
  double marginUntil(double minute) {
    return forecast.margin(stock, Gap.between(territory.timeline(), seen, minute));
  }

  List<Pick> picks(int[] levels, int day, double arrival, double doubt) {
    return new Packing(territory, forecast).picks(levels, stock, seen, day, arrival, doubt);
  }

  /**
   * A visit at an hour that is not known yet. It is worth what the next working day would gain by
   * it.
   */
  Refill dueRefill(int day) {
    Timeline timeline = territory.timeline();
    Window hours = territory.workingHours();
    double start = Timeline.startOf(day);
    double arrival = start + hours.middle();
    double tomorrow = arrival + (timeline.workingDayFrom(day + 1) - day) * (double) Hours.DAY;
    int[] levels = forecast.market().units(plan.fillLevels());
    double worth =
        marginUntil(arrival)
            + forecast.margin(levels, Gap.between(timeline, arrival, tomorrow))
            - marginUntil(tomorrow);
    double doubt = timeline.demandDays(start + hours.from(), start + hours.to()) / 2;
    return new Refill(
        plan.machine(), picks(levels, day, arrival, doubt), Math.max(0, worth), false);
  }
}
