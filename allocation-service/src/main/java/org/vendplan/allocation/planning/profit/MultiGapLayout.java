package org.vendplan.allocation.planning.profit;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.ProductAllocation;

/**
 * One layout for all of a machine's gaps between visits, with the best fill levels for each.
 *
 * @param levels by gap, then product
 * @param margin the sum over the gaps
 */
record MultiGapLayout(MachineMarket market, int[] compartments, List<int[]> levels, double margin) {
  /** Tries the best layouts of the gaps with the most, the median and the least demand. */
  static MultiGapLayout best(VisitGapEvaluator evaluator, List<VisitGap> gaps) {
    List<VisitGap> byDemand = gaps.stream().sorted(comparingDouble(VisitGap::demandDays)).toList();
    var triedQuarterDays = new HashSet<Long>();
    var layouts = new ArrayList<MultiGapLayout>();
    for (int index : new int[] {gaps.size() - 1, gaps.size() / 2, 0}) {
      VisitGap gap = byDemand.get(index);
      if (triedQuarterDays.add(Math.round(4 * gap.demandDays()))) {
        layouts.add(around(evaluator.bestFor(gap).polish().levels(), evaluator.forecast, gaps));
      }
    }
    return Collections.max(layouts, comparingDouble(MultiGapLayout::margin));
  }

  /** The products that are pinned or ever filled, each with the highest of its levels. */
  List<ProductAllocation> allocations() {
    return carried()
        .mapToObj(i -> new ProductAllocation(market.products().get(i), compartments[i], highest(i)))
        .toList();
  }

  /** One gap's levels, in the order of {@link #allocations}. */
  List<Integer> carriedLevels(int gap) {
    return carried().mapToObj(i -> levels.get(gap)[i]).toList();
  }

  private IntStream carried() {
    boolean pinned = market.pinnedLayout().isPresent();
    return market.indices().filter(i -> highest(i) > 0 || (pinned && compartments[i] > 0));
  }

  private int highest(int product) {
    return levels.stream().mapToInt(level -> level[product]).max().orElse(0);
  }

  /** Fixes the compartments that one gap's levels need, and searches every gap within them. */
  private static MultiGapLayout around(int[] start, SalesForecast forecast, List<VisitGap> gaps) {
    MachineMarket market = forecast.market();
    int[] layout = market.pinnedLayout().orElseGet(() -> layoutFor(market, start));
    var searches = new ArrayList<FillLevelSearch>();
    for (VisitGap gap : gaps) {
      var search = new FillLevelSearch(forecast, gap, start, market.capacityOf(layout));
      searches.add(search.followGreedy().tuneLevels().raiseToLeastLevelsOf(layout));
    }
    List<int[]> levels = searches.stream().map(FillLevelSearch::levels).toList();
    double margin = searches.stream().mapToDouble(FillLevelSearch::margin).sum();
    return new MultiGapLayout(market, layout, levels, margin);
  }

  /** Compartments that no level needs go to the fullest products, as room for longer gaps. */
  private static int[] layoutFor(MachineMarket market, int[] levels) {
    int[] layout = market.indices().map(i -> market.compartmentsFor(i, levels[i])).toArray();
    Comparator<Integer> byFullness =
        comparingDouble(i -> (double) levels[i] / layout[i] / market.depth()[i]);
    for (int used = Arrays.stream(layout).sum(); used < market.machine().compartments(); used++) {
      var stocked = market.indices().filter(i -> levels[i] > 0).boxed();
      stocked.max(byFullness).ifPresent(fullest -> layout[fullest]++);
    }
    return layout;
  }
}
