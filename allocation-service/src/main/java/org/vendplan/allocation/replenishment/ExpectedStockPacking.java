package org.vendplan.allocation.replenishment;

import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/** The paper's pick list: what is missing, or expected to be, as the shift begins. */
final class ExpectedStockPacking {
  private ExpectedStockPacking() {}

  static RefillOrder refill(
      DepotTerritory territory, MachinePlan plan, StockBelief known, int day) {
    double[] stock =
        expectedStock(
            territory.market(plan.machine()),
            plan,
            known,
            territory.timeline(),
            PlanTimeline.startOf(day));
    return new RefillOrder(plan.machine(), picks(plan, stock));
  }

  private static List<PickLine> picks(MachinePlan plan, double[] stock) {
    return IntStream.range(0, stock.length)
        .mapToObj(
            i -> {
              ProductAllocation slot = plan.slots().get(i);
              int packed = (int) Math.max(0, Math.ceil(slot.fillTo() - stock[i] - 1e-9));
              return new PickLine(slot.product(), stock[i], packed, slot.fillTo());
            })
        .toList();
  }

  /**
   * I_j = max(0, s_j − D_j − Σ_i a_ij·max(0, D_i − s_i)), for each slot; nothing if it has expired.
   */
  private static double[] expectedStock(
      MachineMarket market,
      MachinePlan plan,
      StockBelief known,
      PlanTimeline timeline,
      double now) {
    int[] product =
        plan.slots().stream().mapToInt(slot -> market.products().indexOf(slot.product())).toArray();
    int[] seen = known.stock().apply(market);
    double days = Math.max(0, timeline.demandDays(known.seen(), now));
    double[] stock = new double[product.length];
    for (int j = 0; j < product.length; j++) {
      double left = seen[product[j]] - days * market.demand()[product[j]];
      for (int i = 0; i < product.length; i++) {
        left -=
            market.substitution()[product[i]][product[j]]
                * Math.max(0, days * market.demand()[product[i]] - seen[product[i]]);
      }
      boolean expired =
          now - known.seen() >= market.shelfLife()[product[j]] * DailyHours.MINUTES_PER_DAY;
      stock[j] = expired ? 0 : Math.max(0, left);
    }
    return stock;
  }
}
