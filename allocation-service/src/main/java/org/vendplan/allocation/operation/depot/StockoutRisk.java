package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/**
 * A machine's risk of selling out before its next visit.
 *
 * @param nextVisit null for one that is never visited
 * @param risk the chance that a customer just before that visit finds the first choice sold out
 * @param pinCost the profit a day that its pins forgo; null without pins
 */
public record StockoutRisk(
    @MachineName String machine,
    @Nullable LocalDate nextVisit,
    double risk,
    @Nullable Double pinCost) {
  /** {@code missed} says that a routed visit has no report. */
  static StockoutRisk of(
      DepotTerritory territory,
      MachineLayoutsAndPins setup,
      @Nullable MachinePlan plan,
      KnownMachineState known,
      int firstOpenDay,
      boolean missed) {
    MachineMarket market = territory.market(known.machine());
    MachineLayoutsAndPins.PinCost cost = setup.pinCost();
    Double pinCost = cost == null ? null : Double.valueOf(cost.total());
    if (plan == null) {
      return new StockoutRisk(known.machine(), null, 0, pinCost);
    }
    PlanTimeline timeline = territory.timelineOf(market.machine());
    int earliest = known.visited() ? Math.max(firstOpenDay, known.lastVisit() + 1) : firstOpenDay;
    int next =
        missed
            ? timeline.firstWorkingDayFrom(earliest)
            : firstVisitFrom(territory, plan, earliest, known.nextDue());
    SalesForecast forecast = new SalesForecast(market, territory.settings().costs());
    int[] stock = market.byIndex(known.stock());
    forecast.margin(
        stock,
        VisitGap.between(
            timeline,
            timeline.minuteOf(known.seen()),
            PlanTimeline.startOf(next) + territory.workingHours().middle()));
    int[] carried = market.byIndex(setup.layouts().installed());
    double customers = 0;
    double disappointed = 0;
    for (int i = 0; i < stock.length; i++) {
      customers += carried[i] > 0 ? market.demand()[i] : 0;
      disappointed += carried[i] > 0 ? market.demand()[i] * forecast.soldOutChance(i) : 0;
    }
    return new StockoutRisk(
        known.machine(),
        timeline.date(next),
        customers > 0 ? disappointed / customers : 0,
        pinCost);
  }

  /** The first planned visit on this day or later. {@code due} counts only without a calendar. */
  static int firstVisitFrom(DepotTerritory territory, MachinePlan plan, int day, int due) {
    Machine machine = territory.market(plan.machine()).machine();
    MachineCalendar calendar = plan.itinerary();
    if (machine.pinsOrNone().days() != null) {
      return territory.firstVisitDayFrom(machine, day);
    }
    return calendar == null
        ? territory.firstVisitDayFrom(machine, Math.max(day, due))
        : calendar.nearestPlannedDay(day - 1, 1);
  }
}
