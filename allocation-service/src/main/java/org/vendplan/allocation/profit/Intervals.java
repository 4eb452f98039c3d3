package org.vendplan.allocation.profit;

import org.vendplan.allocation.forecast.Gap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;

/** What one machine earns a day, less its visits, by how often it is visited. */
public final class Intervals {
  private final Territory territory;
  private final GapOffers offers;
  private final double visitCost;

  public Intervals(Territory territory, Market market, double visitCost) {
    this.territory = territory;
    this.visitCost = visitCost;
    offers = new GapOffers(territory, market);
  }

  /** With demand at its mean throughout. */
  public double every(double days) {
    return (offers.bestFor(Gap.even(days)).margin() - visitCost) / days;
  }

  /** What its pinned weekdays lose against the best even interval, with visits at the same cost. */
  public double costOfPinnedDays() {
    Machine machine = offers.forecast().market().machine();
    if (machine.pinned().days() == null) {
      return 0;
    }
    double noon = territory.workingHours().middle();
    double week = 0;
    for (int day = territory.visitDayFrom(machine, 1);
        day <= 7;
        day = territory.visitDayFrom(machine, day + 1)) {
      Gap gap =
          Gap.between(
              territory.timeline(),
              Timeline.startOf(day) + noon,
              Timeline.startOf(territory.visitDayFrom(machine, day + 1)) + noon);
      week += offers.bestFor(gap).margin() - visitCost;
    }
    return Math.max(0, every(offers.bestInterval(visitCost)) - week / 7);
  }
}
