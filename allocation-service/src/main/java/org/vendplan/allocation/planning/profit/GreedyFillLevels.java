package org.vendplan.allocation.planning.profit;

import org.vendplan.allocation.planning.forecast.PoissonSales;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.MachineMarket;

/**
 * Proposes fill levels for all products at once, by valuing each as if the others stayed as they
 * are. Each further compartment is worth less than the one before, so they are handed out greedily.
 */
final class GreedyFillLevels {
  private final SalesForecast forecast;
  private final MachineMarket market;
  private final VisitGap gap;
  private final PoissonSales poisson = new PoissonSales();
  private final double[] demand;

  /** What a sale earns beyond the substitute that its customer would otherwise have bought. */
  private final double[] saleGain;

  GreedyFillLevels(SalesForecast forecast, int[] levels, VisitGap gap) {
    this.forecast = forecast;
    this.gap = gap;
    market = forecast.market();
    forecast.margin(levels, gap);
    demand = new double[levels.length];
    saleGain = new double[levels.length];
    for (int i = 0; i < levels.length; i++) {
      demand[i] = forecast.demand(i);
      double fallbackMargin = 0;
      for (int j = 0; j < levels.length; j++) {
        double buysInstead = market.substitution()[i][j] * (1 - forecast.soldOutChance(j));
        fallbackMargin += buysInstead * forecast.unitMargin(j);
      }
      double freshShare = Math.min(1, market.shelfLife()[i] / gap.days());
      double firstChoices = market.demand()[i] * gap.demandDays() * freshShare;
      saleGain[i] =
          forecast.unitMargin(i)
              - (fallbackMargin - market.pricePerSoldOut()) * Math.min(1, firstChoices / demand[i]);
    }
  }

  int[] propose(int[] maxLevels) {
    int[] depth = market.depth();
    int[] wanted = new int[depth.length];
    int[] levels = new int[depth.length];
    double[] nextGain = new double[depth.length];
    for (int i = 0; i < depth.length; i++) {
      wanted[i] = highestPayingLevel(i, maxLevels[i]);
      nextGain[i] = gainOfRaising(i, 0, Math.min(wanted[i], depth[i]));
      if (market.mustStock(i) && maxLevels[i] > 0) {
        wanted[i] = Math.max(1, wanted[i]);
        nextGain[i] = Double.POSITIVE_INFINITY;
      }
    }
    for (int left = market.machine().compartments(); left > 0; left--) {
      int best = 0;
      for (int i = 1; i < depth.length; i++) {
        best = nextGain[i] > nextGain[best] ? i : best;
      }
      if (nextGain[best] <= 0) {
        break;
      }
      levels[best] = Math.min(wanted[best], levels[best] + depth[best]);
      int nextLevel = Math.min(wanted[best], levels[best] + depth[best]);
      nextGain[best] = gainOfRaising(best, levels[best], nextLevel);
    }
    return levels;
  }

  /** Bisects for the highest level whose last unit still pays. */
  int highestPayingLevel(int product, int max) {
    int pays = 0;
    int fails = (int) Math.min(max, demand[product] + 5 * Math.sqrt(demand[product]) + 2) + 1;
    while (fails - pays > 1) {
      int level = (pays + fails) >>> 1;
      if (gainOfRaising(product, level - 1, level) > 0) {
        pays = level;
      } else {
        fails = level;
      }
    }
    return pays;
  }

  double gainOfRaising(int product, int from, int to) {
    double customers = demand[product];
    if (to <= from || customers <= 0) {
      return 0;
    }
    poisson.evaluate(from, customers);
    double soldBefore = poisson.sold();
    poisson.evaluate(to, customers);
    double sales = poisson.sold() - soldBefore;
    // The s-th unit is held for the share E[min(N, s)] ÷ E[N] of the gap; this sums those shares.
    double gapsHeld = ((to - from) * (soldBefore + poisson.sold()) + sales) / 2 / customers;
    double holding = gapsHeld * forecast.holdingCost(product, gap);
    double wasteBefore = forecast.expectedWaste(product, from, customers, gap);
    double waste = forecast.expectedWaste(product, to, customers, gap) - wasteBefore;
    return sales * saleGain[product] - holding - waste * market.cost()[product];
  }
}
