package org.vendplan.routing.paper;

import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.route.PickLine;
import org.vendplan.routing.day.DueVisit;

/** The margin that a machine is expected to lose while a van drives to it. */
final class MarginLostEnRoute {
  private MarginLostEnRoute() {}

  /** Σ_i (p_i − c_i)·EBa_i, where the drive takes {@code demandDays} of mean demand. */
  static double of(DueVisit call, double demandDays) {
    MachineMarket market = call.market();
    // A real machine may have taken on a product since its network was published.
    List<PickLine> picks =
        call.refill().picks().stream()
            .filter(pick -> market.products().contains(pick.product()))
            .toList();
    int[] product =
        picks.stream().mapToInt(pick -> market.products().indexOf(pick.product())).toArray();
    double[] beyond = new double[product.length];
    Arrays.setAll(beyond, i -> demandDays * market.demand()[product[i]] - picks.get(i).stock());
    double[] unmet = beyond.clone();
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; beyond[i] > 0 && j < product.length; j++) {
        double flow =
            Math.min(
                market.substitution()[product[i]][product[j]] * beyond[i], Math.max(0, -beyond[j]));
        unmet[i] -= flow;
        unmet[j] += flow;
      }
    }
    double loss = 0;
    for (int i = 0; i < product.length; i++) {
      loss += market.margin(product[i]) * Math.max(0, unmet[i]);
    }
    return loss;
  }
}
