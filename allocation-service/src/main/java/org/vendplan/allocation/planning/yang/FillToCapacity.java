package org.vendplan.allocation.planning.yang;

import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

/** The plan of every policy but {@code profit}: each visit fills the machine completely. */
public final class FillToCapacity {
  private FillToCapacity() {}

  /** The layout gives compartments by product index. */
  public static MachinePlan plan(
      MachineMarket market, int[] layout, int interval, int firstDay, boolean unproven) {
    int[] capacity = market.capacityOf(layout);
    var allocations =
        market
            .indices()
            .filter(i -> layout[i] > 0)
            .mapToObj(i -> new ProductAllocation(market.products().get(i), layout[i], capacity[i]))
            .toList();
    return new MachinePlan(market.machine().name(), allocations, interval, firstDay, unproven);
  }
}
