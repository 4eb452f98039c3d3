package org.vendplan.allocation.operation;

import java.util.Map;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;

/**
 * What a depot's visit days were chosen for.
 *
 * @param network the id under which routing knows the depot
 * @param demand each machine's total a day
 * @param relaid whether a layout has changed since
 */
public record Calendared(
    String network, Policy policy, int day, Map<String, Double> demand, boolean relaid) {
  /** New days unsettle drivers and cost a few odd gaps, so they wait for a shift of this size. */
  private static final double DRIFT = 0.15;

  private static final int SETTLING_DAYS = 7;

  Calendared withNewLayout() {
    return new Calendared(network, policy, day, demand, true);
  }

  public boolean isOutdated(Network estimate, int today) {
    double shift = 0;
    for (Machine machine : estimate.machines()) {
      double before = demand.getOrDefault(machine.name(), 0.0);
      if (before == 0 && machine.totalDemand() > 0) {
        return true;
      }
      shift += Math.abs(machine.totalDemand() - before);
    }
    return policy == Policy.PROFIT
        && (shift > DRIFT * demand.values().stream().mapToDouble(Double::doubleValue).sum()
            || (relaid && today >= day + SETTLING_DAYS));
  }
}
