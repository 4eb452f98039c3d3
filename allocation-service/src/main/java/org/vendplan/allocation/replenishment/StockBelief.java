package org.vendplan.allocation.replenishment;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/**
 * All that a policy knows of a machine on one morning, simulated or real.
 *
 * @param lastVisit like {@code nextDue}, a day of the plan
 * @param stock units by product at {@code seenMinute}; lazy, since most machines are not due
 * @param seenSinceVisit whether its stock was reported after its last visit
 * @param cash what its cash box held at {@code seenMinute}; null where no report tells
 */
record StockBelief(
    int lastVisit,
    int nextDue,
    double seenMinute,
    Supplier<Map<String, Integer>> stock,
    boolean seenSinceVisit,
    @Nullable Double cash) {
  /** This morning's telemetry where there is some, else what the driver left. */
  static StockBelief simulated(MachinePlan plan, LastRefill last, DayBegan morning) {
    int lastVisit = 1 + (int) (last.minute() / DailyHours.MINUTES_PER_DAY);
    Map<String, Integer> reading = morning.telemetry().get(plan.machine());
    double now = PlanTimeline.startOf(morning.day());
    return reading == null
        ? new StockBelief(
            lastVisit, last.nextDue(), last.minute(), () -> last.stock(plan), false, null)
        : new StockBelief(lastVisit, last.nextDue(), now, () -> reading, true, null);
  }

  static StockBelief real(KnownMachineState known, PlanTimeline timeline) {
    double seen = timeline.minuteOf(known.seen());
    return new StockBelief(
        known.lastVisit(), known.nextDue(), seen, known::stock, known.watched(), known.cash());
  }
}
