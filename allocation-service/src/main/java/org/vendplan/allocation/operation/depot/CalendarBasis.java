package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;

/**
 * What a depot's visit days were chosen for.
 *
 * @param network the id under which routing knows the depot
 * @param demand each machine's total a day
 * @param relaid whether a layout has changed since
 * @param visitDays of the machines that had them pinned
 */
public record CalendarBasis(
    String network,
    Policy policy,
    int day,
    Map<String, Double> demand,
    boolean relaid,
    @Nullable Map<String, List<DayOfWeek>> visitDays) {
  /** New days unsettle drivers and cost a few odd gaps, so they wait for a shift of this size. */
  private static final double DRIFT = 0.15;

  private static final int SETTLING_DAYS = 7;

  CalendarBasis withNewLayout() {
    return new CalendarBasis(network, policy, day, demand, true, visitDays);
  }

  static Map<String, List<DayOfWeek>> pinnedDays(Network network) {
    Map<String, List<DayOfWeek>> days = new TreeMap<>();
    network
        .machines()
        .forEach(
            machine ->
                Optional.ofNullable(machine.pinsOrNone().days())
                    .ifPresent(own -> days.put(machine.name(), own)));
    return days;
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
        && (!pinnedDays(estimate).equals(requireNonNullElse(visitDays, Map.of()))
            || shift > DRIFT * demand.values().stream().mapToDouble(Double::doubleValue).sum()
            || (relaid && today >= day + SETTLING_DAYS));
  }
}
