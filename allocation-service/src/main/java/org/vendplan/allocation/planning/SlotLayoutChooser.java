package org.vendplan.allocation.planning;

import java.util.List;
import java.util.Map;
import org.vendplan.allocation.planning.profit.SlotAssigner;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.plan.Policy;

/**
 * Settles which product each slot holds, so that a policy can plan fill levels and visits around
 * that.
 */
final class SlotLayoutChooser {

  private SlotLayoutChooser() {}

  /**
   * The territory with a layout pinned at each machine that has slots. One whose slots all stay
   * empty loses its demand, so that it gets no plan.
   */
  static DepotTerritory settle(DepotTerritory territory, Policy policy, Runnable checkpoint) {
    if (territory.markets().stream().noneMatch(market -> market.machine().hasSlots())) {
      return territory;
    }
    return territory.withMachines(
        territory.markets().parallelStream()
            .map(
                market -> {
                  checkpoint.run();
                  return market.machine().hasSlots()
                      ? settled(territory, policy, market)
                      : market.machine();
                })
            .toList());
  }

  /**
   * Only profit moves products for gain. The others fill empty machines, and keep the planner's
   * rules.
   */
  static SlotLayout layoutFor(SlotAssigner assigner, Policy policy, double visitCost) {
    return policy == Policy.PROFIT
        ? assigner.mostProfitable(visitCost)
        : assigner.leastChanged(visitCost);
  }

  /** The planned machines whose slots cannot hold all that is pinned or required. */
  static List<String> breakingRules(DepotTerritory settled) {
    return settled
        .marketsWithDemand()
        .filter(market -> market.machine().hasSlots())
        .filter(
            market ->
                !market.machine().termsOrNone().required().isEmpty()
                    || market.machine().pinsOrNone().products() != null)
        .filter(market -> !canKeepRules(settled, market))
        .map(market -> market.machine().name())
        .toList();
  }

  private static Machine settled(DepotTerritory territory, Policy policy, MachineMarket market) {
    Machine machine = market.machine();
    SlotLayout layout = machine.slotLayout();
    if (machine.pinsOrNone().layout() == null && machine.totalDemand() > 0) {
      var assigner = new SlotAssigner(territory, market);
      layout = layoutFor(assigner, policy, assigner.estimatedVisitCost());
    }
    return layout.products().isEmpty()
        ? machine.withDemand(Map.of())
        : market.withSlotLayout(layout).machine();
  }

  /** An operation first plans with today's slots, which a forced change has yet to put right. */
  private static boolean canKeepRules(DepotTerritory territory, MachineMarket market) {
    var assigner = new SlotAssigner(territory, market);
    SlotLayout nearest = assigner.leastChanged(assigner.estimatedVisitCost());
    return new SlotAssigner(territory, market.withSlotLayout(nearest)).installedLayoutKeepsRules();
  }
}
