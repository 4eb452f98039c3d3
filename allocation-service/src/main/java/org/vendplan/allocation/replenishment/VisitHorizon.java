package org.vendplan.allocation.replenishment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.RefillMarginCurve;

/**
 * The dates ahead on which a machine can be visited, and what each leads to. Dynamic programming
 * over those dates finds what is lost from a refill on each of them onwards, against refills at
 * ideal gaps. So a weekend, a holiday or a closure moves the visits before and after it.
 */
final class VisitHorizon {
  /** The horizon holds this many ideal gaps, which is enough for its end not to matter. */
  private static final int GAPS_AHEAD = 4;

  private static final int MAX_DAYS_AHEAD = 180;

  private final int[] days;
  private final double[] arrivals;
  private final double[] futureProfit;
  private final int[] nextVisit;

  /** {@code scale} turns the timeline's demand days into the curve's. Today is always visit 0. */
  VisitHorizon(
      DepotTerritory territory,
      Machine machine,
      RefillMarginCurve curve,
      double scale,
      double visitCost,
      int today) {
    PlanTimeline timeline = territory.timelineOf(machine);
    double midShift = territory.workingHours().middle();
    double idealGap = curve.bestGap(visitCost);
    List<Integer> possible = new ArrayList<>(List.of(today));
    List<Double> demand = new ArrayList<>(List.of(0.0));
    for (int last = 0;
        last < 2
            || (demand.get(last) < GAPS_AHEAD * idealGap
                && possible.get(last) < today + MAX_DAYS_AHEAD);
        last++) {
      int day = territory.firstVisitDayFrom(machine, possible.get(last) + 1);
      double from = PlanTimeline.startOf(possible.get(last)) + midShift;
      demand.add(
          demand.get(last)
              + scale * timeline.demandDays(from, PlanTimeline.startOf(day) + midShift));
      possible.add(day);
    }
    days = possible.stream().mapToInt(Integer::intValue).toArray();
    arrivals =
        IntStream.of(days).mapToDouble(day -> PlanTimeline.startOf(day) + midShift).toArray();
    futureProfit = new double[days.length];
    nextVisit = new int[days.length];

    double idealProfit = curve.bestDailyProfit(visitCost);
    double end = demand.get(days.length - 1);
    for (int from = days.length - 2; from >= 0; from--) {
      double best = Double.NEGATIVE_INFINITY;
      for (int to = from + 1; to < days.length; to++) {
        double gap = demand.get(to) - demand.get(from);
        double idleHolding = curve.holdingPerDay() * (days[to] - days[from] - gap);
        double profit =
            curve.margin(gap) - idleHolding - visitCost - idealProfit * gap + futureProfit[to];
        if (profit > best) {
          best = profit;
          nextVisit[from] = to;
        }
      }
      // Near the horizon's end the next visit may lie beyond it, so only holding is known.
      boolean nearEnd = end - demand.get(from) < 1.5 * idealGap;
      double idleDays = days[days.length - 1] - days[from] - (end - demand.get(from));
      futureProfit[from] = nearEnd ? Math.max(best, -curve.holdingPerDay() * idleDays) : best;
    }
  }

  int visits() {
    return days.length;
  }

  int day(int visit) {
    return days[visit];
  }

  /** In minutes since day 1 began. */
  double arrival(int visit) {
    return arrivals[visit];
  }

  /** From a refill at this visit on, less what ideal gaps would earn from the same customers. */
  double futureProfit(int visit) {
    return futureProfit[visit];
  }

  /** The visit that best follows a refill today. */
  int nextAfterToday() {
    return nextVisit[0];
  }
}
