package org.vendplan.allocation.daily;

import java.util.Map;
import java.util.function.Function;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Standing;

/**
 * What a policy knows of a machine on one morning, simulated or real.
 *
 * @param stock by the market's index, at the minute {@code seen}; worked out only for a machine
 *     that may be due
 * @param watched whether its stock was seen after its last visit
 */
record Knowledge(
    int lastVisit, int nextDue, double seen, Function<Market, int[]> stock, boolean watched) {
  static Knowledge of(MachinePlan plan, Sighting last, DayBegan morning) {
    int lastVisit = 1 + (int) (last.minute() / Hours.DAY);
    Map<String, Integer> reading = morning.telemetry().get(plan.machine());
    return reading == null
        ? new Knowledge(
            lastVisit,
            last.nextDue(),
            last.minute(),
            market -> MachineState.byProduct(market, plan, slot -> last.left()[slot]),
            false)
        : new Knowledge(
            lastVisit,
            last.nextDue(),
            Timeline.startOf(morning.day()),
            market -> market.units(reading),
            true);
  }

  static Knowledge of(Standing standing, Timeline timeline) {
    return new Knowledge(
        standing.lastVisit(),
        standing.nextDue(),
        timeline.minuteOf(standing.seen()),
        market -> market.units(standing.stock()),
        standing.watched());
  }
}
