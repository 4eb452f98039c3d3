package org.vendplan.allocation.planning.profit;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;

/** Finds a better layout that differs from a machine's present one only where that pays. */
public final class LayoutImprover {
  private LayoutImprover() {}

  /**
   * Starts from the best layout, and undoes each change that gains too little.
   *
   * @param present a market whose installed layout is pinned
   * @param minDailyGain what each changed compartment must earn a day
   */
  public static Map<String, Integer> improve(
      DepotTerritory territory, MachineMarket present, double visitCost, double minDailyGain) {
    int[] installed = present.pinnedLayout().orElseThrow();
    var evaluator = new VisitGapEvaluator(territory, present.withPinnedLayout(null));
    SalesForecast forecast = evaluator.forecast;
    VisitGap gap = VisitGap.even(evaluator.bestInterval(visitCost));
    FillLevelSearch best = evaluator.bestFor(gap).polish();
    int[] layout = layoutFor(present, best.levels(), installed);
    for (int product = 0; product < layout.length; product++) {
      while (layout[product] > installed[product]) {
        forecast.margin(best.levels(), gap);
        int[] undone = giveBack(product, layout, installed, forecast);
        FillLevelSearch without = searchWithin(undone, forecast, gap, best.levels());
        if (best.margin() - without.margin() > minDailyGain * gap.days()) {
          break;
        }
        layout = undone;
        best = without;
      }
    }
    return present.byName(layout);
  }

  /** The compartments that the levels need. The rest stay with the products that have them. */
  private static int[] layoutFor(MachineMarket market, int[] levels, int[] installed) {
    int[] layout = market.indices().map(i -> market.compartmentsFor(i, levels[i])).toArray();
    int spare = market.machine().compartments() - Arrays.stream(layout).sum();
    for (int i = 0; i < layout.length; i++) {
      int kept = Math.max(0, Math.min(spare, installed[i] - layout[i]));
      layout[i] += kept;
      spare -= kept;
    }
    return layout;
  }

  /** Returns one of a product's compartments to the former owner that loses most margin. */
  private static int[] giveBack(
      int product, int[] layout, int[] installed, SalesForecast forecast) {
    int[] undone = layout.clone();
    undone[product]--;
    Comparator<Integer> byLostMargin =
        comparingDouble(i -> (forecast.demand(i) - forecast.sold(i)) * forecast.unitMargin(i));
    var formerOwners = forecast.market().indices().filter(i -> layout[i] < installed[i]);
    formerOwners.boxed().max(byLostMargin).ifPresent(owner -> undone[owner]++);
    return undone;
  }

  private static FillLevelSearch searchWithin(
      int[] layout, SalesForecast forecast, VisitGap gap, int[] levels) {
    int[] capacity = forecast.market().capacityOf(layout);
    int[] start = forecast.market().indices().map(i -> Math.min(levels[i], capacity[i])).toArray();
    return new FillLevelSearch(forecast, gap, start, capacity).followGreedy().tuneLevels();
  }
}
