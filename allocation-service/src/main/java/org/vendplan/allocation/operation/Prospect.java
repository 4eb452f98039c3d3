package org.vendplan.allocation.operation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.forecast.Forecast;
import org.vendplan.allocation.forecast.Gap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Standing;

/**
 * What a machine is heading for.
 *
 * @param nextVisit null for one that is never visited
 * @param risk the chance that a customer just before that visit finds the first choice sold out
 * @param pinCost the profit a day that its pins forgo; null without pins
 */
public record Prospect(
    String machine, @Nullable LocalDate nextVisit, double risk, @Nullable Double pinCost) {
  /** {@code missed} says that a routed visit has no report. */
  static Prospect of(
      Territory territory,
      MachineFile file,
      @Nullable MachinePlan plan,
      Standing standing,
      int from,
      boolean missed) {
    Market market = territory.market(standing.machine());
    MachineFile.PinCost cost = file.pinCost();
    Double pinCost = cost == null ? null : Double.valueOf(cost.total());
    if (plan == null) {
      return new Prospect(standing.machine(), null, 0, pinCost);
    }
    Timeline timeline = territory.timeline();
    int open = standing.visited() ? Math.max(from, standing.lastVisit() + 1) : from;
    int next =
        missed
            ? timeline.workingDayFrom(open)
            : visitFrom(territory, plan, open, standing.nextDue());
    Forecast forecast = new Forecast(market, territory.settings().costs());
    int[] stock = market.units(standing.stock());
    forecast.margin(
        stock,
        Gap.between(
            timeline,
            timeline.minuteOf(standing.seen()),
            Timeline.startOf(next) + territory.workingHours().middle()));
    int[] carried = market.units(file.layouts().installed());
    double asked = 0;
    double refused = 0;
    for (int i = 0; i < stock.length; i++) {
      asked += carried[i] > 0 ? market.demand()[i] : 0;
      refused += carried[i] > 0 ? market.demand()[i] * forecast.soldOut(i) : 0;
    }
    return new Prospect(
        standing.machine(), timeline.date(next), asked > 0 ? refused / asked : 0, pinCost);
  }

  /** The first planned visit on this day or later. {@code due} counts only without a calendar. */
  static int visitFrom(Territory territory, MachinePlan plan, int day, int due) {
    Machine machine = territory.market(plan.machine()).machine();
    Itinerary itinerary = plan.itinerary();
    if (machine.pinned().days() != null) {
      return territory.visitDayFrom(machine, day);
    }
    return itinerary == null
        ? territory.timeline().workingDayFrom(Math.max(day, due))
        : itinerary.planned(day - 1, 1);
  }
}
