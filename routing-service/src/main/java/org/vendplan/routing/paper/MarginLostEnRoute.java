package org.vendplan.routing.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.route.PickLine;
import org.vendplan.routing.day.DueVisit;

/** The margin that a machine is expected to lose while a van drives to it. */
final class MarginLostEnRoute {
  private MarginLostEnRoute() {}

  /** The paper's Σ_i (p_i − c_i)·EBa_i, where the drive takes {@code demandDays} of mean demand. */
  static double of(DueVisit visit, double demandDays) {
    MachineMarket market = visit.market();
    List<PickLine> picks = new ArrayList<>(visit.refill().picks());
    // A real machine may have taken on a product since its network was published.
    picks.removeIf(pick -> !market.products().contains(pick.product()));
    int[] product =
        picks.stream().mapToInt(pick -> market.products().indexOf(pick.product())).toArray();
    // Before substitution. A negative shortage is stock to spare.
    double[] shortage = new double[product.length];
    Arrays.setAll(shortage, i -> demandDays * market.demand()[product[i]] - picks.get(i).stock());
    double[] unmet = shortage.clone();
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; shortage[i] > 0 && j < product.length; j++) {
        double willing = market.substitution()[product[i]][product[j]] * shortage[i];
        double substituted = Math.min(willing, Math.max(0, -shortage[j]));
        unmet[i] -= substituted;
        unmet[j] += substituted;
      }
    }
    double loss = 0;
    for (int i = 0; i < product.length; i++) {
      loss += market.margin(product[i]) * Math.max(0, unmet[i]);
    }
    return loss;
  }
}
