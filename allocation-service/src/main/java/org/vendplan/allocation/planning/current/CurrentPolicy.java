package org.vendplan.allocation.planning.current;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.PlanWarningCollector;
import org.vendplan.allocation.planning.yang.YangPolicy;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

/** What the operator does today, from the planogram. */
public final class CurrentPolicy {
  private CurrentPolicy() {}

  /**
   * A machine that the planogram lacks is planned by Yang's rule, since left empty it would flatter
   * the other policies.
   */
  public static DepotPlan plan(DepotTerritory territory) {
    Map<String, Planogram> today =
        territory.network().planograms().stream()
            .collect(Collectors.toMap(Planogram::machine, planogram -> planogram));
    List<MachinePlan> plans =
        territory.markets().stream()
            .filter(market -> market.machine().totalDemand() > 0)
            .map(market -> plan(market, territory))
            .toList();
    List<String> warnings = new ArrayList<>();
    int longest = territory.settings().maxIntervalDays();
    Function<MachinePlan, Optional<Planogram>> stated =
        plan -> Optional.ofNullable(today.get(plan.machine()));
    PlanWarningCollector.note(
        warnings,
        plans,
        plan -> stated.apply(plan).filter(own -> !own.compartments().isEmpty()).isEmpty(),
        "planogram.csv has no layout, so that of yang stands in");
    PlanWarningCollector.note(
        warnings,
        plans,
        plan -> stated.apply(plan).filter(own -> own.intervalDays() > longest).isPresent(),
        "the interval is cut to max_interval_days");
    return PlanWarningCollector.reviewed(territory, plans, warnings);
  }

  public static MachinePlan plan(MachineMarket market, DepotTerritory territory) {
    return territory.network().planograms().stream()
        .filter(
            planogram ->
                planogram.machine().equals(market.machine().name())
                    && !planogram.compartments().isEmpty())
        .findFirst()
        .map(planogram -> follow(planogram, market, territory))
        .orElseGet(() -> YangPolicy.plan(market, territory));
  }

  private static MachinePlan follow(
      Planogram planogram, MachineMarket market, DepotTerritory territory) {
    int[] compartments =
        market.pinnedLayout().orElseGet(() -> market.byIndex(planogram.compartments()));
    List<ProductAllocation> slots =
        IntStream.range(0, market.size())
            .filter(i -> compartments[i] > 0)
            .mapToObj(
                i ->
                    new ProductAllocation(
                        market.products().get(i),
                        compartments[i],
                        compartments[i] * market.depth()[i]))
            .toList();
    int longest = territory.settings().maxIntervalDays();
    return new MachinePlan(
        planogram.machine(),
        slots,
        Math.min(longest, planogram.intervalDays()),
        territory.timeline().firstWorkingDayFrom(Math.min(1 + longest, planogram.firstDay())),
        false);
  }
}
