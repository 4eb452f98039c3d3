package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;

/**
 * What a depot's visit days were chosen for, to tell when they need choosing again.
 *
 * @param network the id under which routing knows the depot
 * @param day the day on which they were chosen
 * @param demand each machine's total a day
 * @param layoutChanged whether a layout has changed since
 * @param visitDays of the machines that had them pinned
 */
public record CalendarBasis(
    String network,
    Policy policy,
    int day,
    Map<@MachineName String, Double> demand,
    @JsonProperty("relaid") boolean layoutChanged,
    @Nullable Map<@MachineName String, List<DayOfWeek>> visitDays) {
  /** New days unsettle drivers and cost a few odd gaps, so they wait for a shift of this share. */
  private static final double DEMAND_SHIFT = 0.15;

  private static final int DAYS_TO_GATHER_LAYOUT_CHANGES = 7;

  static CalendarBasis of(PlanId plan, DepotTerritory territory, int today) {
    Map<String, Double> demand = new LinkedHashMap<>();
    for (MachineMarket market : territory.markets()) {
      demand.put(market.machine().name(), market.machine().totalDemand());
    }
    var pinnedDays = pinnedDays(territory.network());
    return new CalendarBasis(plan.network(), plan.policy(), today, demand, false, pinnedDays);
  }

  CalendarBasis on(String otherNetwork) {
    return new CalendarBasis(otherNetwork, policy, day, demand, layoutChanged, visitDays);
  }

  CalendarBasis withLayoutChanged() {
    return new CalendarBasis(network, policy, day, demand, true, visitDays);
  }

  /** Without a calendar, only a machine that has begun to sell calls for a new plan. */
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
        && !estimate.needsRollingHorizon()
        && (!pinnedDays(estimate).equals(requireNonNullElse(visitDays, Map.of()))
            || shift
                > DEMAND_SHIFT * demand.values().stream().mapToDouble(Double::doubleValue).sum()
            || (layoutChanged && today >= day + DAYS_TO_GATHER_LAYOUT_CHANGES));
  }

  private static Map<String, List<DayOfWeek>> pinnedDays(Network network) {
    Map<String, List<DayOfWeek>> days = new TreeMap<>();
    for (Machine machine : network.machines()) {
      days.compute(machine.name(), (name, none) -> machine.pinsOrNone().days());
    }
    return days;
  }
}
