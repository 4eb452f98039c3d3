package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;

/** Finds a better layout that differs from a machine's present one only where that pays. */
public final class LayoutImprover {
  private LayoutImprover() {}

  /** What a market earns a day within its pins, at its best even gap and less the visits. */
  public static double dailyValue(
      DepotTerritory territory, MachineMarket market, double visitCost) {
    return new VisitGapEvaluator(territory, market).bestDaily(visitCost);
  }

  /** Takes a market whose layout is pinned, and what a moved compartment must earn a day. */
  public static Map<String, Integer> better(
      DepotTerritory territory, MachineMarket present, double visitCost, double hurdle) {
    int[] installed = present.pinnedLayout().orElseThrow();
    MachineMarket free = present.withPinnedLayout(null);
    VisitGapEvaluator offers = new VisitGapEvaluator(territory, free);
    VisitGap gap = VisitGap.even(offers.bestInterval(visitCost));
    FillLevelSearch best = offers.bestFor(gap).polish();
    int[] layout = keepingSpares(free, best.levels(), installed);
    for (int gained = 0; gained < layout.length; gained++) {
      while (layout[gained] > installed[gained]) {
        int[] undone = undo(layout, installed, gained, offers.forecast(), best, gap);
        FillLevelSearch without = within(offers.forecast(), gap, best.levels(), undone).tuned();
        if (best.margin() - without.margin() > hurdle * gap.days()) {
          break;
        }
        layout = undone;
        best = without;
      }
    }
    return free.byName(layout);
  }

  /** The compartments that the levels need. The rest stay with the products that have them. */
  private static int[] keepingSpares(MachineMarket market, int[] levels, int[] installed) {
    int[] depth = market.depth();
    int[] layout =
        IntStream.range(0, levels.length).map(i -> (levels[i] + depth[i] - 1) / depth[i]).toArray();
    int spare = market.machine().compartments() - Arrays.stream(layout).sum();
    for (int i = 0; i < layout.length; i++) {
      int kept = Math.max(0, Math.min(spare, installed[i] - layout[i]));
      layout[i] += kept;
      spare -= kept;
    }
    return layout;
  }

  /** Takes a gained compartment back, and returns it to the product that misses it most. */
  private static int[] undo(
      int[] layout,
      int[] installed,
      int gained,
      SalesForecast forecast,
      FillLevelSearch best,
      VisitGap gap) {
    int[] without = layout.clone();
    without[gained]--;
    forecast.margin(best.levels(), gap);
    IntStream.range(0, layout.length)
        .filter(i -> layout[i] < installed[i])
        .boxed()
        .max(
            Comparator.comparingDouble(
                i -> (forecast.demand(i) - forecast.sold(i)) * forecast.unitMargin(i)))
        .ifPresent(loser -> without[loser]++);
    return without;
  }

  private static FillLevelSearch within(
      SalesForecast forecast, VisitGap gap, int[] levels, int[] layout) {
    int[] room =
        IntStream.range(0, layout.length)
            .map(i -> layout[i] * forecast.market().depth()[i])
            .toArray();
    int[] start =
        IntStream.range(0, layout.length).map(i -> Math.min(levels[i], room[i])).toArray();
    return new FillLevelSearch(forecast, gap, start, room).approach();
  }
}
