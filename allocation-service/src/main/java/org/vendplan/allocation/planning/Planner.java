package org.vendplan.allocation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.vendplan.allocation.paper.PaperPolicy;
import org.vendplan.allocation.paper.YangPolicy;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;

/** Plans every machine of a depot under a policy. */
public final class Planner {
  private Planner() {}

  /** Calls {@code checkpoint} before each machine, so that it can stop the work by throwing. */
  public static Plan plan(Territory territory, Policy policy, Runnable checkpoint) {
    Map<Integer, String> notes = new ConcurrentSkipListMap<>();
    List<MachinePlan> machines =
        territory.markets().parallelStream()
            .filter(market -> market.machine().totalDemand() > 0)
            .map(
                market -> {
                  checkpoint.run();
                  return switch (policy) {
                    case YANG -> YangPolicy.plan(market, territory);
                    case PAPER ->
                        PaperPolicy.plan(
                            market,
                            territory,
                            note -> notes.put(territory.positionOf(market.machine().name()), note));
                  };
                })
            .toList();
    List<String> warnings = new ArrayList<>(notes.values());
    PlanReview.note(
        warnings,
        machines,
        plan -> plan.slots().size() < territory.market(plan.machine()).size(),
        "there are more products than compartments, so those that earn least are left out");
    warnings.addAll(PlanReview.warnings(territory, machines));
    return new Plan(machines, warnings);
  }
}
