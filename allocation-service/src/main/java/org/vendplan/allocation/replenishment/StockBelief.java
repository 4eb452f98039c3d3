package org.vendplan.allocation.replenishment;

import java.util.Map;
import java.util.function.Function;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/**
 * What a policy knows of a machine on one morning, simulated or real.
 *
 * @param stock by the market's index, at the minute {@code seen}; worked out only for a machine
 *     that may be due
 * @param watched whether its stock was seen after its last visit
 */
record StockBelief(
    int lastVisit,
    int nextDue,
    double seen,
    Function<MachineMarket, int[]> stock,
    boolean watched) {
  static StockBelief of(MachinePlan plan, LastRefill last, DayBegan morning) {
    int lastVisit = 1 + (int) (last.minute() / DailyHours.MINUTES_PER_DAY);
    Map<String, Integer> reading = morning.telemetry().get(plan.machine());
    return reading == null
        ? new StockBelief(
            lastVisit,
            last.nextDue(),
            last.minute(),
            market -> StockProjection.byProduct(market, plan, slot -> last.left()[slot]),
            false)
        : new StockBelief(
            lastVisit,
            last.nextDue(),
            PlanTimeline.startOf(morning.day()),
            market -> market.byIndex(reading),
            true);
  }

  static StockBelief of(KnownMachineState standing, PlanTimeline timeline) {
    return new StockBelief(
        standing.lastVisit(),
        standing.nextDue(),
        timeline.minuteOf(standing.seen()),
        market -> market.byIndex(standing.stock()),
        standing.watched());
  }
}
