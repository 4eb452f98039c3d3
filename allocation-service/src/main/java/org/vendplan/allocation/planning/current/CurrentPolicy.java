package org.vendplan.allocation.planning.current;

import org.vendplan.allocation.planning.yang.FillToCapacity;
import org.vendplan.allocation.planning.yang.YangPolicy;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.MachinePlan;

/** What the operator does today, from the planogram. */
public final class CurrentPolicy {
  private CurrentPolicy() {}

  /**
   * Without a layout, Yang's stands in: an empty machine would flatter the other policies. Slots
   * without an interval get Yang's interval.
   */
  public static MachinePlan plan(MachineMarket market, DepotTerritory territory) {
    for (Planogram today : territory.network().planograms()) {
      if (today.machine().equals(market.machine().name()) && !today.compartments().isEmpty()) {
        int[] layout = market.pinnedLayout().orElseGet(() -> market.byIndex(today.compartments()));
        if (!today.statesInterval()) {
          return YangPolicy.plan(market, territory);
        }
        int maxInterval = territory.settings().maxIntervalDays();
        int interval = Math.min(maxInterval, today.intervalDays());
        int firstDue = Math.min(1 + maxInterval, today.firstDay());
        int firstDay = territory.timeline().firstWorkingDayFrom(firstDue);
        return FillToCapacity.plan(market, layout, interval, firstDay, false);
      }
    }
    return YangPolicy.plan(market, territory);
  }
}
