package org.vendplan.allocation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

/** Says what a planner would not expect of a plan. */
public final class PlanWarningCollector {
  private static final int MOST_NAMED = 10;

  private PlanWarningCollector() {}

  public static DepotPlan reviewed(
      DepotTerritory territory, List<MachinePlan> plans, List<String> notes) {
    List<String> warnings = new ArrayList<>(notes);
    int van = territory.largestVanCapacity();
    note(
        warnings,
        plans,
        plan -> plan.slots().stream().mapToLong(ProductAllocation::fillTo).sum() > van,
        "a refill can exceed the largest van's " + van + " units, and is then cut to that");
    note(
        warnings,
        plans,
        plan -> plan.outlook() == null && outlastsShelfLife(territory.market(plan.machine()), plan),
        "a product expires between two visits");
    note(
        warnings,
        plans,
        MachinePlan::unproven,
        "the layout is the best found within the work limit, and is marked unproven");
    return new DepotPlan(plans, warnings);
  }

  public static void note(
      List<String> warnings, List<MachinePlan> plans, Predicate<MachinePlan> test, String what) {
    name(warnings, plans.stream().filter(test).map(MachinePlan::machine).toList(), what);
  }

  static void name(List<String> warnings, List<String> machines, String what) {
    List<String> names = machines.stream().map(name -> "'" + name + "'").toList();
    if (!names.isEmpty()) {
      String more =
          names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
      warnings.add(
          what + ": " + names.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")) + more);
    }
  }

  private static boolean outlastsShelfLife(MachineMarket market, MachinePlan plan) {
    int[] levels = market.byIndex(plan.fillLevels());
    return IntStream.range(0, levels.length)
        .anyMatch(i -> levels[i] > 0 && market.shelfLife()[i] < plan.intervalDays());
  }
}
