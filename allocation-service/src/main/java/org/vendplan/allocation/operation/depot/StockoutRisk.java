package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/**
 * What a machine is heading for.
 *
 * @param nextVisit null for one that is never visited
 * @param risk the chance that a customer just before that visit finds the first choice sold out
 * @param pinCost the profit a day that its pins forgo; null without pins
 */
public record StockoutRisk(
    String machine, @Nullable LocalDate nextVisit, double risk, @Nullable Double pinCost) {
  /** {@code missed} says that a routed visit has no report. */
  static StockoutRisk of(
      DepotTerritory territory,
      MachineSetup file,
      @Nullable MachinePlan plan,
      KnownMachineState standing,
      int from,
      boolean missed) {
    MachineMarket market = territory.market(standing.machine());
    MachineSetup.PinCost cost = file.pinCost();
    Double pinCost = cost == null ? null : Double.valueOf(cost.total());
    if (plan == null) {
      return new StockoutRisk(standing.machine(), null, 0, pinCost);
    }
    PlanTimeline timeline = territory.timeline();
    int open = standing.visited() ? Math.max(from, standing.lastVisit() + 1) : from;
    int next =
        missed
            ? timeline.firstWorkingDayFrom(open)
            : firstVisitFrom(territory, plan, open, standing.nextDue());
    SalesForecast forecast = new SalesForecast(market, territory.settings().costs());
    int[] stock = market.byIndex(standing.stock());
    forecast.margin(
        stock,
        VisitGap.between(
            timeline,
            timeline.minuteOf(standing.seen()),
            PlanTimeline.startOf(next) + territory.workingHours().middle()));
    int[] carried = market.byIndex(file.layouts().installed());
    double asked = 0;
    double refused = 0;
    for (int i = 0; i < stock.length; i++) {
      asked += carried[i] > 0 ? market.demand()[i] : 0;
      refused += carried[i] > 0 ? market.demand()[i] * forecast.soldOutChance(i) : 0;
    }
    return new StockoutRisk(
        standing.machine(), timeline.date(next), asked > 0 ? refused / asked : 0, pinCost);
  }

  /** The first planned visit on this day or later. {@code due} counts only without a calendar. */
  static int firstVisitFrom(DepotTerritory territory, MachinePlan plan, int day, int due) {
    Machine machine = territory.market(plan.machine()).machine();
    MachineCalendar itinerary = plan.itinerary();
    if (machine.pinsOrNone().days() != null) {
      return territory.firstVisitDayFrom(machine, day);
    }
    return itinerary == null
        ? territory.timeline().firstWorkingDayFrom(Math.max(day, due))
        : itinerary.nearestPlannedDay(day - 1, 1);
  }
}
