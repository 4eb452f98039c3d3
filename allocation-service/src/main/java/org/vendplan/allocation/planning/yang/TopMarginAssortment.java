package org.vendplan.allocation.planning.yang;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

/** Chooses the products that the published policies carry. */
public final class TopMarginAssortment {
  private TopMarginAssortment() {}

  /**
   * Those of a pinned layout, else all if they fit, else one for each compartment, by margin times
   * demand.
   */
  public static MachineMarket of(MachineMarket market) {
    Optional<int[]> pinned = market.pinnedLayout();
    if (pinned.isPresent()) {
      return market.restrictedTo(
          IntStream.range(0, market.size()).filter(i -> pinned.get()[i] > 0).toArray());
    }
    return market.restrictedTo(
        IntStream.range(0, market.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> market.demand()[i] == 0 ? 1 : 0)
                    .thenComparingDouble(i -> -market.margin(i) * market.demand()[i]))
            .limit(market.machine().compartments())
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray());
  }

  /** The plan that fills these compartments completely, first after one interval. */
  public static MachinePlan filled(
      MachineMarket market,
      int[] compartments,
      int interval,
      boolean unproven,
      PlanTimeline timeline) {
    List<ProductAllocation> slots =
        IntStream.range(0, market.size())
            .mapToObj(
                i ->
                    new ProductAllocation(
                        market.products().get(i),
                        compartments[i],
                        compartments[i] * market.depth()[i]))
            .toList();
    return new MachinePlan(
        market.machine().name(),
        slots,
        interval,
        timeline.firstWorkingDayFrom(1 + interval),
        unproven);
  }
}
