package org.vendplan.allocation.replenishment;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/**
 * Decides what a visit is worth on one day of a calendar: what the plan earns after a refill today,
 * less the best that it earns by waiting. Routing then weighs that against the drive.
 */
final class CalendarVisitDecision {
  /** A change of day must gain this part of the visit's cost, which is known only roughly. */
  private static final double RELUCTANCE = 0.1;

  /** The days of demand by which a van may miss its usual hour. */
  private static final double DOUBT = 0.1;

  private final DepotTerritory territory;
  private final MachinePlan plan;
  private final MachineCalendar itinerary;
  private final int day;

  CalendarVisitDecision(
      DepotTerritory territory, MachinePlan plan, MachineCalendar itinerary, int day) {
    this.territory = territory;
    this.plan = plan;
    this.itinerary = itinerary;
    this.day = day;
  }

  Optional<RefillOrder> refill(StockBelief known) {
    int lastVisit = known.lastVisit();
    int next = itinerary.nearestPlannedDay(day, 1);
    Optional<MachineCalendar.CalendarVisit> today = itinerary.visitOn(day);
    boolean planned = today.filter(visit -> visit.opening().planned()).isPresent();
    boolean behind = lastVisit < itinerary.nearestPlannedDay(day, -1);
    boolean watched = known.watched();
    if (!planned && !behind && !watched) {
      return Optional.empty();
    }
    StockProjection state = StockProjection.of(territory, plan, known);
    int limit = lastVisit + territory.settings().maxIntervalDays();
    boolean overdue =
        next > limit
            && (planned || (behind && territory.timeline().firstWorkingDayFrom(day + 1) > limit));
    if (today.isEmpty()) {
      return overdue ? Optional.of(state.dueRefill(day)) : Optional.empty();
    }
    double cost = today.get().opening().cost();
    double now = state.marginUntil(itinerary.arrivalMinute(day)) + itinerary.futureProfit(day);
    double worth = now - waitingUntil(next, state, 1);
    if (watched || behind) {
      double soon =
          IntStream.range(day + 1, Math.min(next, limit + 1))
              .filter(later -> itinerary.visitOn(later).isPresent())
              .mapToDouble(later -> waitingUntil(later, state, 1 + RELUCTANCE))
              .max()
              .orElse(Double.NEGATIVE_INFINITY);
      // Many machines may count on the same room in a later van, so it counts only where it wins.
      worth = now - soon < cost ? Math.min(worth, now - soon) : worth;
    }
    if (!planned && !overdue && worth <= cost * (1 + RELUCTANCE)) {
      return Optional.empty();
    }
    List<PickLine> picks =
        state.picks(
            state.byProduct(today.get().fillTo()), day, itinerary.arrivalMinute(day), DOUBT);
    return Optional.of(new RefillOrder(plan.machine(), picks, Math.max(0, worth), !overdue));
  }

  private double waitingUntil(int later, StockProjection state, double costFactor) {
    return state.marginUntil(itinerary.arrivalMinute(later))
        - costFactor * itinerary.visitOn(later).orElseThrow().opening().cost()
        + itinerary.futureProfit(later);
  }
}
