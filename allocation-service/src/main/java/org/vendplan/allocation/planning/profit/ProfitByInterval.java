package org.vendplan.allocation.planning.profit;

import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;

/** What one machine earns a day, less its visits, by how often it is visited. */
public final class ProfitByInterval {
  private final DepotTerritory territory;
  private final VisitGapEvaluator offers;
  private final double visitCost;

  public ProfitByInterval(DepotTerritory territory, MachineMarket market, double visitCost) {
    this.territory = territory;
    this.visitCost = visitCost;
    offers = new VisitGapEvaluator(territory, market);
  }

  /** With demand at its mean throughout. */
  public double dailyProfitAt(double days) {
    return (offers.bestFor(VisitGap.even(days)).margin() - visitCost) / days;
  }

  /** What its pinned weekdays lose against the best even interval, with visits at the same cost. */
  public double costOfPinnedDays() {
    Machine machine = offers.forecast().market().machine();
    if (machine.pinsOrNone().days() == null) {
      return 0;
    }
    double noon = territory.workingHours().middle();
    double week = 0;
    for (int day = territory.firstVisitDayFrom(machine, 1);
        day <= 7;
        day = territory.firstVisitDayFrom(machine, day + 1)) {
      VisitGap gap =
          VisitGap.between(
              territory.timeline(),
              PlanTimeline.startOf(day) + noon,
              PlanTimeline.startOf(territory.firstVisitDayFrom(machine, day + 1)) + noon);
      week += offers.bestFor(gap).margin() - visitCost;
    }
    return Math.max(0, dailyProfitAt(offers.bestInterval(visitCost)) - week / 7);
  }
}
