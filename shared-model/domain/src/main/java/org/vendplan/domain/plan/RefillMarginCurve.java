package org.vendplan.domain.plan;

/**
 * What a machine earns from one refill to the next, by the demand between them. It lets each
 * morning value the visits ahead without forecasting them again.
 *
 * @param customersPerDay the first choices that make one demand day here
 * @param demandDays the gaps that were forecast, rising from 0
 * @param margins revenue less purchase, operating, holding and waste, for each of those gaps
 * @param holdingPerDay what holding the stock costs for a further day without customers
 * @param wastePerDay what expires for each demand day, at the best gap
 */
public record RefillMarginCurve(
    double customersPerDay,
    double[] demandDays,
    double[] margins,
    double holdingPerDay,
    double wastePerDay) {
  /** Interpolates. A gap beyond the last earns no more than that one. */
  public double margin(double gap) {
    for (int k = 1; k < demandDays.length; k++) {
      if (gap <= demandDays[k]) {
        double share = (gap - demandDays[k - 1]) / (demandDays[k] - demandDays[k - 1]);
        return margins[k - 1] + share * (margins[k] - margins[k - 1]);
      }
    }
    return margins[margins.length - 1];
  }

  public double dailyProfit(double gap, double visitCost) {
    return (margin(gap) - visitCost) / gap;
  }

  /** The gap that earns most a day, at this cost of a visit. */
  public double bestGap(double visitCost) {
    double best = demandDays[1];
    for (int k = 2; k < demandDays.length; k++) {
      if (dailyProfit(demandDays[k], visitCost) > dailyProfit(best, visitCost)) {
        best = demandDays[k];
      }
    }
    return best;
  }

  public double bestDailyProfit(double visitCost) {
    return dailyProfit(bestGap(visitCost), visitCost);
  }
}
