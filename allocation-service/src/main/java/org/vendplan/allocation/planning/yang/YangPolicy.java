package org.vendplan.allocation.planning.yang;

import java.util.Arrays;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;

/** Makes a machine's stock last as long as it can, and refills it before anything runs out. */
public final class YangPolicy {
  private YangPolicy() {}

  public static MachinePlan plan(MachineMarket whole, DepotTerritory territory) {
    MachineMarket market = TopMarginAssortment.of(whole);
    int[] compartments = market.pinnedLayout().orElseGet(() -> balance(market));
    double days = lasts(market, compartments, firstToSellOut(market, compartments));
    int interval = (int) Math.max(1, Math.min(territory.settings().maxIntervalDays(), days));
    return TopMarginAssortment.filled(market, compartments, interval, false, territory.timeline());
  }

  /**
   * Gives each spare compartment to the product that would sell out first. No layout lasts longer,
   * so Yang's closing step of moving compartments would find nothing to move.
   */
  public static int[] balance(MachineMarket market) {
    int[] compartments = new int[market.size()];
    Arrays.fill(compartments, 1);
    for (int used = market.size(); used < market.machine().compartments(); used++) {
      compartments[firstToSellOut(market, compartments)]++;
    }
    return compartments;
  }

  private static int firstToSellOut(MachineMarket market, int[] compartments) {
    int first = 0;
    for (int i = 1; i < market.size(); i++) {
      if (lasts(market, compartments, i) < lasts(market, compartments, first)) {
        first = i;
      }
    }
    return first;
  }

  private static double lasts(MachineMarket market, int[] compartments, int product) {
    return compartments[product] * (double) market.depth()[product] / market.demand()[product];
  }
}
