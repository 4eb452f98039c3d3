package org.vendplan.allocation.planning.profit;

import static java.util.Comparator.comparingDouble;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineMarket;

/**
 * Improves an installed layout one compartment at a time. A move is made only if it still pays when
 * the product that gains the compartment sells less than forecast, and the one that loses it sells
 * more. To undo the move, the evidence must swing as far the other way.
 */
public final class CautiousLayoutSearch {
  /** How many standard errors the two products' demands are moved against a change. */
  private static final double CAUTION = 0.5;

  /** Real gaps differ by weekday and route, so a layout must suit a short and a long one. */
  private static final double GAP_SPREAD = 0.25;

  /** The most promising takers and givers of a compartment whose pairs are forecast in full. */
  private static final int SHORTLIST = 3;

  /** Stands for a compartment that is empty. */
  private static final int NO_PRODUCT = -1;

  private final DepotTerritory territory;
  private final MachineMarket market;
  private final double minDailyGain;
  private int[] layout;

  private CautiousLayoutSearch(DepotTerritory territory, MachineMarket market, int[] layout) {
    this.territory = territory;
    this.market = market;
    this.layout = layout;
    minDailyGain = territory.changeCost() / territory.settings().operationSettings().paybackDays();
  }

  public static Map<String, Integer> improve(
      DepotTerritory territory,
      MachineMarket market,
      Map<String, Integer> installed,
      double visitCost) {
    var search =
        new CautiousLayoutSearch(
            territory, market, AssortmentRules.imposedOn(market, market.byIndex(installed)));
    // The best gap depends on the layout, so it is found again once.
    if (search.moveWhileItPays(visitCost)) {
      search.moveWhileItPays(visitCost);
    }
    return market.byName(search.layout);
  }

  private boolean moveWhileItPays(double visitCost) {
    var evaluator = new FixedLayoutEvaluator(forecastOf(market), layout);
    double days =
        evaluator.curve(territory.settings().maxIntervalDays(), visitCost).bestGap(visitCost);
    int moves = 0;
    while (moves < market.machine().compartments() && moveOne(days)) {
      moves++;
    }
    return moves > 0;
  }

  private boolean moveOne(double days) {
    SalesForecast expected = forecastOf(market);
    double[] gainOfOneMore = new double[market.size()];
    double[] lossOfOneLess = new double[market.size()];
    int[] levels = fullLevels(expected, days);
    double present = margin(expected, levels, days);
    for (int i = 0; i < layout.length; i++) {
      gainOfOneMore[i] =
          (margin(expected, changed(levels, expected, i, 1, days), days) - present)
              * adverse(market, i, -1);
      lossOfOneLess[i] =
          layout[i] == 0
              ? 0
              : (present - margin(expected, changed(levels, expected, i, -1, days), days))
                  * adverse(market, i, 1);
    }
    int[] takers = best(market.indices().filter(i -> !market.isBanned(i)), i -> -gainOfOneMore[i]);
    boolean hasEmpty = IntStream.of(layout).sum() < market.machine().compartments();
    int[] givers =
        hasEmpty
            ? new int[] {NO_PRODUCT}
            : best(
                market.indices().filter(i -> layout[i] > (market.isRequired(i) ? 1 : 0)),
                i -> lossOfOneLess[i]);
    for (int taker : takers) {
      for (int giver : givers) {
        boolean promising =
            giver == NO_PRODUCT || (taker != giver && gainOfOneMore[taker] > lossOfOneLess[giver]);
        if (promising && cautiousGain(taker, giver, levels, days) > minDailyGain * days) {
          layout = layout.clone();
          layout[taker]++;
          if (giver != NO_PRODUCT) {
            layout[giver]--;
          }
          return true;
        }
      }
    }
    return false;
  }

  private double cautiousGain(int taker, int giver, int[] levels, double days) {
    SalesForecast forecast =
        forecastOf(
            market.withDemandTimes(
                i -> i == taker ? adverse(market, i, -1) : i == giver ? adverse(market, i, 1) : 1));
    int[] after = changed(levels, forecast, taker, 1, days);
    after = giver == NO_PRODUCT ? after : changed(after, forecast, giver, -1, days);
    return margin(forecast, after, days) - margin(forecast, levels, days);
  }

  /** The factor on a product's demand that is so many cautious steps up or down. */
  static double adverse(MachineMarket market, int product, int direction) {
    MachineForecast errors = market.machine().forecast();
    double error =
        errors == null ? 0 : errors.tasteErrors().getOrDefault(market.products().get(product), 0.0);
    return StrictMath.exp(direction * CAUTION * error);
  }

  /** The longer of the two gaps that a layout must suit. */
  static VisitGap longGap(double days) {
    return VisitGap.even(days * (1 + GAP_SPREAD));
  }

  private int[] fullLevels(SalesForecast forecast, double days) {
    return new FixedLayoutEvaluator(forecast, layout).fillLevels(longGap(days));
  }

  /** The levels with a compartment more or less of one product, filled as far as that pays. */
  private int[] changed(
      int[] levels, SalesForecast forecast, int product, int compartments, double days) {
    int[] changed = levels.clone();
    int capacity = (layout[product] + compartments) * market.depth()[product];
    changed[product] = Math.min(levels[product], capacity);
    if (compartments > 0 && levels[product] == layout[product] * market.depth()[product]) {
      var greedy = new GreedyFillLevels(forecast, levels, longGap(days));
      changed[product] = Math.max(levels[product], greedy.highestPayingLevel(product, capacity));
    }
    changed[product] =
        Math.max(
            changed[product], market.room().leastLevel(product, layout[product] + compartments));
    return changed;
  }

  /** The mean over a short and a long gap. */
  static double margin(SalesForecast forecast, int[] levels, double days) {
    return (forecast.margin(levels, VisitGap.even(days * (1 - GAP_SPREAD)))
            + forecast.margin(levels, longGap(days)))
        / 2;
  }

  private static int[] best(IntStream products, ToDoubleFunction<Integer> lowestFirst) {
    return products
        .boxed()
        .sorted(comparingDouble(lowestFirst))
        .limit(SHORTLIST)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private SalesForecast forecastOf(MachineMarket demand) {
    return new SalesForecast(demand, territory.settings().costs());
  }
}
