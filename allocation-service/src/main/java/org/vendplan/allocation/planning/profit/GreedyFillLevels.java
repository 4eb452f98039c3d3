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

  /** What a sale earns beyond what its customer would have bought in its place. */
  private final double[] gain;

  GreedyFillLevels(SalesForecast forecast, int[] levels, VisitGap gap) {
    this.forecast = forecast;
    this.gap = gap;
    market = forecast.market();
    forecast.margin(levels, gap);
    demand = new double[levels.length];
    gain = new double[levels.length];
    for (int i = 0; i < levels.length; i++) {
      demand[i] = forecast.demand(i);
      double elsewhere = 0;
      for (int j = 0; j < levels.length; j++) {
        elsewhere +=
            market.substitution()[i][j] * (1 - forecast.soldOutChance(j)) * forecast.unitMargin(j);
      }
      double own =
          market.demand()[i] * gap.demandDays() * Math.min(1, market.shelfLife()[i] / gap.days());
      gain[i] = forecast.unitMargin(i) - elsewhere * Math.min(1, own / demand[i]);
    }
  }

  int[] proposal(int[] most) {
    int size = most.length;
    int[] wanted = new int[size];
    int[] levels = new int[size];
    double[] next = new double[size];
    for (int i = 0; i < size; i++) {
      wanted[i] = unhindered(i, most[i]);
      next[i] = value(i, 0, Math.min(wanted[i], market.depth()[i]));
    }
    for (int left = market.machine().compartments(); left > 0; left--) {
      int best = 0;
      for (int i = 1; i < size; i++) {
        best = next[i] > next[best] ? i : best;
      }
      if (next[best] <= 0) {
        break;
      }
      levels[best] = Math.min(wanted[best], levels[best] + market.depth()[best]);
      next[best] =
          value(best, levels[best], Math.min(wanted[best], levels[best] + market.depth()[best]));
    }
    return levels;
  }

  /** The highest level whose last unit still pays. */
  private int unhindered(int product, int most) {
    int pays = 0;
    int fails = (int) Math.min(most, demand[product] + 5 * Math.sqrt(demand[product]) + 2) + 1;
    while (fails - pays > 1) {
      int level = (pays + fails) >>> 1;
      if (value(product, level - 1, level) > 0) {
        pays = level;
      } else {
        fails = level;
      }
    }
    return pays;
  }

  /**
   * Of the units above one level, up to another. The unit s stays for sold(s) ÷ demand of the gap.
   */
  private double value(int product, int from, int to) {
    if (to <= from || demand[product] <= 0) {
      return 0;
    }
    poisson.evaluate(from, demand[product]);
    double before = poisson.sold();
    poisson.evaluate(to, demand[product]);
    double sales = poisson.sold() - before;
    double stay = ((to - from) * (before + poisson.sold()) + sales) / 2 / demand[product];
    double waste =
        forecast.wasted(product, to, demand[product], gap)
            - forecast.wasted(product, from, demand[product], gap);
    return sales * gain[product]
        - stay * forecast.holding(product, gap)
        - waste * market.cost()[product];
  }
}
