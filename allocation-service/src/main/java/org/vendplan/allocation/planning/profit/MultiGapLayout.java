package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.ProductAllocation;

/**
 * One set of compartments for all of a machine's gaps, and the best fill levels for each within it.
 */
record MultiGapLayout(int[] compartments, List<int[]> levels, double margin, boolean pinned) {
  /** Tries the layouts of the gaps with the most, the middle and the least demand. */
  static MultiGapLayout best(VisitGapEvaluator offers, List<VisitGap> gaps) {
    List<VisitGap> byDemand =
        gaps.stream().sorted(Comparator.comparingDouble(VisitGap::demandDays)).toList();
    Map<Long, VisitGap> leads = new LinkedHashMap<>();
    for (int index : new int[] {gaps.size() - 1, gaps.size() / 2, 0}) {
      leads.putIfAbsent(Math.round(4 * byDemand.get(index).demandDays()), byDemand.get(index));
    }
    return leads.values().stream()
        .map(lead -> within(offers.forecast(), offers.bestFor(lead).polish().levels(), gaps))
        .max(Comparator.comparingDouble(MultiGapLayout::margin))
        .orElseThrow();
  }

  /** The products that are pinned or ever filled, with the highest of their levels. */
  List<ProductAllocation> slots(MachineMarket market) {
    return carried()
        .mapToObj(i -> new ProductAllocation(market.products().get(i), compartments[i], highest(i)))
        .toList();
  }

  List<Integer> levelsBySlot(int gap) {
    return carried().mapToObj(i -> levels.get(gap)[i]).toList();
  }

  private IntStream carried() {
    return IntStream.range(0, compartments.length)
        .filter(i -> highest(i) > 0 || (pinned && compartments[i] > 0));
  }

  private int highest(int product) {
    return levels.stream().mapToInt(level -> level[product]).max().orElse(0);
  }

  private static MultiGapLayout within(SalesForecast forecast, int[] lead, List<VisitGap> gaps) {
    MachineMarket market = forecast.market();
    int[] compartments = market.pinnedLayout().orElseGet(() -> compartmentsFor(market, lead));
    int[] room =
        IntStream.range(0, lead.length).map(i -> compartments[i] * market.depth()[i]).toArray();
    List<FillLevelSearch> fills =
        gaps.stream()
            .map(
                gap ->
                    new FillLevelSearch(forecast, gap, lead, room)
                        .approach()
                        .tuned()
                        .withPinnedProducts())
            .toList();
    return new MultiGapLayout(
        compartments,
        fills.stream().map(FillLevelSearch::levels).toList(),
        fills.stream().mapToDouble(FillLevelSearch::margin).sum(),
        market.pinnedLayout().isPresent());
  }

  /**
   * Compartments that no level needs go to the fullest products, which leaves room for longer gaps.
   */
  private static int[] compartmentsFor(MachineMarket market, int[] levels) {
    int[] depth = market.depth();
    int[] compartments =
        IntStream.range(0, levels.length).map(i -> (levels[i] + depth[i] - 1) / depth[i]).toArray();
    for (int used = Arrays.stream(compartments).sum();
        used < market.machine().compartments();
        used++) {
      IntStream.range(0, levels.length)
          .filter(i -> levels[i] > 0)
          .boxed()
          .max(Comparator.comparingDouble(i -> (double) levels[i] / compartments[i] / depth[i]))
          .ifPresent(fullest -> compartments[fullest]++);
    }
    return compartments;
  }
}
