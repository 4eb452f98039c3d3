package org.vendplan.allocation.planning.profit;

import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;

/** One machine's margin a day, less the cost of its visits, by how often it is visited. */
public final class ProfitByInterval {
  private final VisitGapEvaluator evaluator;
  private final double visitCost;

  public ProfitByInterval(DepotTerritory territory, MachineMarket market, double visitCost) {
    this(new VisitGapEvaluator(territory, market), visitCost);
  }

  ProfitByInterval(VisitGapEvaluator evaluator, double visitCost) {
    this.evaluator = evaluator;
    this.visitCost = visitCost;
  }

  /** With demand at its mean throughout. */
  public double dailyProfitAt(double days) {
    return (evaluator.bestFor(VisitGap.even(days)).margin() - visitCost) / days;
  }

  int bestInterval() {
    return evaluator.bestInterval(visitCost);
  }

  /** At the best interval, with a thorough search and within the machine's pins. */
  public double bestDailyProfit() {
    var best = evaluator.bestFor(VisitGap.even(bestInterval())).polish();
    MachineMarket market = evaluator.forecast.market();
    int[] layout =
        market
            .pinnedLayout()
            .orElseGet(
                () ->
                    market
                        .indices()
                        .map(i -> market.compartmentsFor(i, best.levels()[i]))
                        .toArray());
    best.raiseToLeastLevelsOf(layout);
    return (best.margin() - visitCost) / bestInterval();
  }

  /** What its pinned weekdays lose a day against the best even interval. */
  public double costOfPinnedDays() {
    DepotTerritory territory = evaluator.territory;
    if (evaluator.machine().pinsOrNone().days() == null) {
      return 0;
    }
    double midShift = territory.workingHours().middle();
    double weekProfit = 0;
    for (int day = territory.firstVisitDayFrom(evaluator.machine(), 1); day <= 7; ) {
      double from = PlanTimeline.startOf(day) + midShift;
      day = territory.firstVisitDayFrom(evaluator.machine(), day + 1);
      var gap = VisitGap.between(territory.timeline(), from, PlanTimeline.startOf(day) + midShift);
      weekProfit += evaluator.bestFor(gap).margin() - visitCost;
    }
    return Math.max(0, dailyProfitAt(bestInterval()) - weekProfit / 7);
  }
}
