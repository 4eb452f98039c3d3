package org.vendplan.allocation.replenishment;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.util.ArrayList;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/**
 * The paper's pick list: ⌈fill level − I_j⌉, where I_j is the expected stock as the shift begins.
 * With stock s when last seen and demand D since, I_j = max(0, s_j − D_j − Σ_i a_ij·max(0, D_i −
 * s_i)). A product whose shelf life has passed since then counts as gone.
 */
final class PaperExpectedStockPacking {
  private PaperExpectedStockPacking() {}

  static RefillOrder refill(
      DepotTerritory territory, MachinePlan plan, StockBelief belief, int day) {
    MachineMarket market = territory.market(plan.machine());
    var carried = plan.slots().stream().map(s -> market.products().indexOf(s.product())).toList();
    int[] seen = market.byIndex(belief.stock().get());
    double now = PlanTimeline.startOf(day);
    double days =
        Math.max(0, territory.timelineOf(market.machine()).demandDays(belief.seenMinute(), now));
    var picks = new ArrayList<PickLine>();
    for (ProductAllocation allocation : plan.slots()) {
      int j = market.products().indexOf(allocation.product());
      double left = seen[j] - days * market.demand()[j];
      for (int i : carried) {
        left -= market.substitution()[i][j] * Math.max(0, days * market.demand()[i] - seen[i]);
      }
      boolean expired = now - belief.seenMinute() >= market.shelfLife()[j] * MINUTES_PER_DAY;
      double stock = expired ? 0 : Math.max(0, left);
      int packed = (int) Math.max(0, Math.ceil(allocation.fillTo() - stock - 1e-9));
      picks.add(new PickLine(allocation.product(), stock, packed, allocation.fillTo()));
    }
    return new RefillOrder(plan.machine(), picks);
  }
}
