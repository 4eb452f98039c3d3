package org.vendplan.allocation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.vendplan.allocation.planning.current.CurrentPolicy;
import org.vendplan.allocation.planning.paper.PaperPolicy;
import org.vendplan.allocation.planning.profit.ProfitPolicy;
import org.vendplan.allocation.planning.yang.YangPolicy;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

/** Plans every machine of a depot under a policy. */
public final class DepotPlanner {
  private DepotPlanner() {}

  /** Calls {@code checkpoint} before each machine, so that it can stop the work by throwing. */
  public static DepotPlan plan(DepotTerritory territory, Policy policy, Runnable checkpoint) {
    return switch (policy) {
      case YANG, PAPER -> published(territory, policy, checkpoint);
      case CURRENT -> CurrentPolicy.plan(territory);
      case PROFIT -> throw new IllegalArgumentException("the policy profit needs a calendar");
    };
  }

  /** The plan of the policy profit, once routing has chosen its calendar. */
  public static DepotPlan plan(
      DepotTerritory territory, VisitCalendar calendar, Runnable checkpoint) {
    List<MachinePlan> machines = ProfitPolicy.fitToCalendar(territory, calendar, checkpoint);
    List<String> warnings = new ArrayList<>();
    PlanWarningCollector.name(
        warnings,
        territory.markets().stream()
            .map(MachineMarket::machine)
            .filter(
                machine ->
                    machine.totalDemand() > 0 && !calendar.openings().containsKey(machine.name()))
            .map(Machine::name)
            .toList(),
        "no product earns its keep, so the machine is neither stocked nor visited");
    PlanWarningCollector.note(
        warnings,
        machines,
        plan -> plan.itinerary() == null,
        "no van can reach the machine or fit it into the calendar");
    PlanWarningCollector.note(
        warnings,
        machines,
        plan -> plan.outlook() != null && plan.outlook().hopeless(),
        "the machine loses money under any plan");
    return new DepotPlan(
        machines,
        PlanWarningCollector.reviewed(territory, machines, warnings).warnings(),
        calendar.rounds());
  }

  /** One machine's plan for its market as it is now. Days in a calendar stay as they are. */
  public static MachinePlan refit(
      DepotTerritory territory, Policy policy, MachineMarket market, MachinePlan before) {
    return switch (policy) {
      case YANG -> YangPolicy.plan(market, territory);
      case PAPER -> PaperPolicy.plan(market, territory, note -> {});
      case CURRENT -> CurrentPolicy.plan(market, territory);
      case PROFIT -> ProfitPolicy.refit(territory, market, before);
    };
  }

  private static DepotPlan published(DepotTerritory territory, Policy policy, Runnable checkpoint) {
    Map<Integer, String> notes = new ConcurrentSkipListMap<>();
    List<MachinePlan> machines =
        territory.markets().parallelStream()
            .filter(market -> market.machine().totalDemand() > 0)
            .map(
                market -> {
                  checkpoint.run();
                  return policy == Policy.YANG
                      ? YangPolicy.plan(market, territory)
                      : PaperPolicy.plan(
                          market,
                          territory,
                          note -> notes.put(territory.indexOf(market.machine().name()), note));
                })
            .toList();
    List<String> warnings = new ArrayList<>(notes.values());
    PlanWarningCollector.note(
        warnings,
        machines,
        plan -> plan.slots().size() < territory.market(plan.machine()).size(),
        "there are more products than compartments, so those that earn least are left out");
    return PlanWarningCollector.reviewed(territory, machines, warnings);
  }
}
