package org.vendplan.allocation.daily;

import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Pick;
import org.vendplan.domain.plan.Refill;
import org.vendplan.domain.plan.Slot;

/** The paper's pick list: what is missing, or expected to be, as the shift begins. */
final class PaperPacking {
  private PaperPacking() {}

  static Refill refill(Territory territory, MachinePlan plan, Knowledge known, int day) {
    double[] stock =
        expectedStock(
            territory.market(plan.machine()),
            plan,
            known,
            territory.timeline(),
            Timeline.startOf(day));
    return new Refill(plan.machine(), picks(plan, stock));
  }

  private static List<Pick> picks(MachinePlan plan, double[] stock) {
    return IntStream.range(0, stock.length)
        .mapToObj(
            i -> {
              Slot slot = plan.slots().get(i);
              int packed = (int) Math.max(0, Math.ceil(slot.fillTo() - stock[i] - 1e-9));
              return new Pick(slot.product(), stock[i], packed, slot.fillTo());
            })
        .toList();
  }

  /**
   * I_j = max(0, s_j − D_j − Σ_i a_ij·max(0, D_i − s_i)), for each slot; nothing if it has expired.
   */
  private static double[] expectedStock(
      Market market, MachinePlan plan, Knowledge known, Timeline timeline, double now) {
    int[] product =
        plan.slots().stream().mapToInt(slot -> market.products().indexOf(slot.product())).toArray();
    int[] seen = known.stock().apply(market);
    double days = Math.max(0, timeline.demandDays(known.seen(), now));
    double[] stock = new double[product.length];
    for (int j = 0; j < product.length; j++) {
      double left = seen[product[j]] - days * market.demand()[product[j]];
      for (int i = 0; i < product.length; i++) {
        left -=
            market.switching()[product[i]][product[j]]
                * Math.max(0, days * market.demand()[product[i]] - seen[product[i]]);
      }
      boolean expired = now - known.seen() >= market.shelfLife()[product[j]] * Hours.DAY;
      stock[j] = expired ? 0 : Math.max(0, left);
    }
    return stock;
  }
}
