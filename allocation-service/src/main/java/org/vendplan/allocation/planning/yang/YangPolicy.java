package org.vendplan.allocation.planning.yang;

import java.util.Arrays;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;

/** Makes a machine's stock last as long as it can, and refills it before anything runs out. */
public final class YangPolicy {
  private YangPolicy() {}

  public static MachinePlan plan(MachineMarket wholeMarket, DepotTerritory territory) {
    MachineMarket market = TopMarginAssortment.of(wholeMarket);
    int[] layout = market.pinnedLayout().orElseGet(() -> longestLastingLayout(market));
    double days = daysOfStock(market, layout, firstToSellOut(market, layout));
    int interval = (int) Math.max(1, Math.min(territory.settings().maxIntervalDays(), days));
    int firstDay = territory.timeline().firstWorkingDayFrom(1 + interval);
    return FillToCapacity.plan(market, layout, interval, firstDay, false);
  }

  /**
   * Gives each product one compartment, and each spare one to the product that would sell out
   * first. No layout lasts longer, so Yang's closing step of moving compartments is not needed.
   */
  public static int[] longestLastingLayout(MachineMarket market) {
    int[] layout = new int[market.size()];
    Arrays.fill(layout, 1);
    for (int used = market.size(); used < market.machine().compartments(); used++) {
      layout[firstToSellOut(market, layout)]++;
    }
    return layout;
  }

  private static int firstToSellOut(MachineMarket market, int[] layout) {
    int first = 0;
    for (int i = 1; i < market.size(); i++) {
      if (daysOfStock(market, layout, i) < daysOfStock(market, layout, first)) {
        first = i;
      }
    }
    return first;
  }

  private static double daysOfStock(MachineMarket market, int[] layout, int product) {
    return market.room().fullLevel(product, layout[product]) / market.demand()[product];
  }
}
