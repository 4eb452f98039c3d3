package org.vendplan.allocation.replenishment;

import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.RefillOrder;

/**
 * Decides whether a machine with a calendar is due today, and what the visit is worth: what the
 * plan earns after a refill today, less the most that it earns by waiting. Routing then weighs that
 * against the drive.
 */
record CalendarVisitDecision(
    DepotTerritory territory, MachinePlan plan, MachineCalendar calendar, int day) {
  /** A visit's cost on an unplanned day is known only roughly, so it counts a tenth more. */
  private static final double UNPLANNED_COST_FACTOR = 1.1;

  /** The days of demand by which a van may miss its usual hour. */
  private static final double ARRIVAL_ERROR = 0.1;

  Optional<RefillOrder> refill(StockBelief belief) {
    Optional<MachineCalendar.CalendarVisit> today = calendar.visitOn(day);
    boolean planned = calendar.isPlannedOn(day);
    boolean missedVisit = belief.lastVisit() < calendar.nearestPlannedDay(day, -1);
    boolean mayChangeDay = missedVisit || belief.seenSinceVisit();
    if (!planned && !mayChangeDay) {
      return Optional.empty();
    }
    var projection = new VisitStockForecast(territory, plan, belief);
    int nextPlanned = calendar.nearestPlannedDay(day, 1);
    int deadline = belief.lastVisit() + territory.settings().maxIntervalDays();

    boolean mandatory =
        (planned || missedVisit) && cannotWait(planned, nextPlanned, deadline, projection);
    if (today.isEmpty()) {
      return mandatory ? Optional.of(projection.refillAtAnyHour(day)) : Optional.empty();
    }
    double cost = today.get().opening().cost();
    double arrival = calendar.arrivalMinute(day);
    double profitToday = projection.marginUntil(arrival) + calendar.futureProfit(day);
    double worth = profitToday - profitIfVisitedOn(nextPlanned, projection, 1);
    if (mayChangeDay) {
      int tooLate = Math.min(nextPlanned, deadline + 1);
      double overLaterDays = profitToday - bestUnplannedProfit(tooLate, projection);
      // Many machines may count on the same room in a later van, so it counts only where it wins.
      worth = overLaterDays < cost ? Math.min(worth, overLaterDays) : worth;
    }
    if (!planned && !mandatory && worth <= cost * UNPLANNED_COST_FACTOR) {
      return Optional.empty();
    }
    int[] levels = projection.byProduct(today.get().fillTo());
    var picks = projection.pickList(levels, day, arrival, ARRIVAL_ERROR);
    return Optional.of(new RefillOrder(plan.machine(), picks, Math.max(0, worth), !mandatory));
  }

  /** Whether putting off a planned or missed visit would break max_interval_days or max_empty. */
  private boolean cannotWait(
      boolean planned, int nextPlanned, int deadline, VisitStockForecast projection) {
    boolean lastChance = territory.timeline().firstWorkingDayFrom(day + 1) > deadline;
    return (nextPlanned > deadline && (planned || lastChance))
        || projection.breaksServiceLevelBy(calendar.arrivalMinute(nextPlanned));
  }

  private double bestUnplannedProfit(int beforeDay, VisitStockForecast projection) {
    return IntStream.range(day + 1, beforeDay)
        .filter(later -> calendar.visitOn(later).isPresent())
        .mapToDouble(later -> profitIfVisitedOn(later, projection, UNPLANNED_COST_FACTOR))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private double profitIfVisitedOn(int later, VisitStockForecast projection, double costFactor) {
    return projection.marginUntil(calendar.arrivalMinute(later))
        - costFactor * calendar.visitOn(later).orElseThrow().opening().cost()
        + calendar.futureProfit(later);
  }
}
