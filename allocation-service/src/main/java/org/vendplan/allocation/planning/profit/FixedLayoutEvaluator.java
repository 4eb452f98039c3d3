package org.vendplan.allocation.planning.profit;

import java.util.stream.DoubleStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.UncertainSalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.RefillMarginCurve;

/** Fill levels and margins of one layout, for any gap between visits. It is for one thread. */
public final class FixedLayoutEvaluator {
  private static final double[] CURVE_DAYS = {
    0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10, 12, 14, 17, 21, 28, 42, 56, 91
  };

  private final SalesForecast forecast;
  private final UncertainSalesForecast uncertain;
  private final MachineMarket market;
  private final int[] capacity;
  private final int[] leastLevels;

  public FixedLayoutEvaluator(SalesForecast forecast, int[] layout) {
    this.forecast = forecast;
    uncertain = new UncertainSalesForecast(forecast);
    market = forecast.market();
    capacity = market.capacityOf(layout);
    leastLevels = market.leastLevelsOf(layout);
  }

  /**
   * The levels that earn most. Products that keep are filled for a busy gap, since a unit too many
   * costs only its holding. Those that may expire are filled for the expected one.
   */
  public int[] fillLevels(VisitGap gap) {
    if (gap.demandDays() <= 0) {
      return new int[capacity.length];
    }
    int[] levels = bestLevels(gap);
    VisitGap busy = gap.withMoreDemand(2 * uncertain.spread(gap) * gap.demandDays());
    int[] forBusyGap = uncertain.spread(gap) == 0 ? levels : bestLevels(busy);

    for (int i = 0; i < levels.length; i++) {
      boolean keeps =
          market.shelfLife()[i] * market.demand()[i] > 2 * forBusyGap[i]
              && market.shelfLife()[i] > 2 * gap.days();
      levels[i] = Math.max(keeps ? forBusyGap[i] : levels[i], leastLevels[i]);
    }
    return levels;
  }

  public double margin(VisitGap gap) {
    return uncertain.margin(fillLevels(gap), gap);
  }

  /** The margins of even gaps up to the longest allowed, and what a visit at this cost implies. */
  public RefillMarginCurve curve(int maxDays, double visitCost) {
    double[] days =
        DoubleStream.concat(
                DoubleStream.of(CURVE_DAYS).filter(gap -> gap < maxDays), DoubleStream.of(maxDays))
            .toArray();
    double[] margins =
        DoubleStream.of(days).map(gap -> gap == 0 ? 0 : margin(VisitGap.even(gap))).toArray();
    double customers = DoubleStream.of(market.demand()).sum();
    VisitGap best =
        VisitGap.even(new RefillMarginCurve(customers, days, margins, 0, 0).bestGap(visitCost));
    int[] levels = fillLevels(best);
    forecast.margin(levels, best);
    double holding =
        market
            .indices()
            .mapToDouble(i -> (levels[i] - forecast.sold(i) / 2) * forecast.holdingCost(i, best))
            .sum();
    return new RefillMarginCurve(
        customers, days, margins, holding / best.days(), forecast.wasteCost() / best.days());
  }

  /** Among few products each level bears on the others, and a search for that is cheap. */
  private int[] bestLevels(VisitGap gap) {
    int[] greedy = new GreedyFillLevels(forecast, capacity, gap).propose(capacity);
    return greedy.length > FillLevelSearch.FEW_PRODUCTS
        ? greedy
        : new FillLevelSearch(forecast, gap, greedy, capacity).followGreedy().tuneLevels().levels();
  }
}
