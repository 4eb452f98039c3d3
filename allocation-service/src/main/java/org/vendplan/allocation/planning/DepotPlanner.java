package org.vendplan.allocation.planning;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vendplan.allocation.planning.current.CurrentPolicy;
import org.vendplan.allocation.planning.paper.PaperPolicy;
import org.vendplan.allocation.planning.profit.ProfitPolicy;
import org.vendplan.allocation.planning.profit.RollingServiceLevel;
import org.vendplan.allocation.planning.yang.YangPolicy;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

/**
 * Plans every machine of a depot that has demand, under a policy. Long work calls {@code
 * checkpoint} before each machine, which can stop it by throwing.
 */
public final class DepotPlanner {
  private static final String NOT_WORTH_STOCKING =
      "no product earns its keep, so the machine is neither stocked nor visited";

  private DepotPlanner() {}

  /** Whether routing must choose the visit days first, for the other form of {@link #plan}. */
  public static boolean needsCalendar(DepotTerritory territory, Policy policy) {
    return policy == Policy.PROFIT && !territory.network().needsRollingHorizon();
  }

  /** What routing chooses the calendar of the policy profit from. */
  public static List<MachineGapOptions> gapOptions(DepotTerritory stated, Runnable checkpoint) {
    return ProfitPolicy.gapOptions(
        SlotLayoutChooser.settle(stated, Policy.PROFIT, checkpoint), checkpoint);
  }

  public static DepotPlan plan(DepotTerritory stated, Policy policy, Runnable checkpoint) {
    DepotTerritory territory = SlotLayoutChooser.settle(stated, policy, checkpoint);
    DepotPlan plan =
        switch (policy) {
          case YANG, PAPER -> planByPaperRules(territory, policy, checkpoint);
          case CURRENT -> planFromPlanograms(territory);
          case PROFIT -> planForRollingHorizon(territory, checkpoint);
        };
    return withSlots(plan, stated, territory);
  }

  /** The plan of the policy profit, once routing has chosen its calendar. */
  public static DepotPlan plan(DepotTerritory stated, VisitCalendar calendar, Runnable checkpoint) {
    DepotTerritory territory = SlotLayoutChooser.settle(stated, Policy.PROFIT, checkpoint);
    List<MachinePlan> plans = ProfitPolicy.fitToCalendar(territory, calendar, checkpoint);
    var warnings = new PlanWarningCollector(territory, plans);
    var machines = territory.marketsWithDemand().map(market -> market.machine().name());
    warnings.add(
        NOT_WORTH_STOCKING,
        machines.filter(machine -> !calendar.openings().containsKey(machine)).toList());
    warnings.add(
        "no van can reach the machine or fit it into the calendar",
        plan -> plan.itinerary() == null);
    warnings.add(
        "the machine loses money under any plan",
        plan -> plan.outlook() != null && plan.outlook().hopeless());
    warnings.addServiceLevel();
    return withSlots(new DepotPlan(plans, warnings.finish(), calendar.rounds()), stated, territory);
  }

  /** Plans one machine anew for its market as it is now. Its days in a calendar stay. */
  public static MachinePlan refit(
      DepotTerritory territory, Policy policy, MachineMarket market, MachinePlan before) {
    MachinePlan plan =
        switch (policy) {
          case YANG -> YangPolicy.plan(market, territory);
          case PAPER -> PaperPolicy.plan(market, territory, warning -> {});
          case CURRENT -> CurrentPolicy.plan(market, territory);
          case PROFIT ->
              needsCalendar(territory, policy)
                  ? ProfitPolicy.refit(territory, market, before)
                  : RollingServiceLevel.plan(territory, market);
        };
    return plan.inSlotsOf(market.machine());
  }

  /** Adds the layouts of the slots, and what there is to say of them. */
  private static DepotPlan withSlots(
      DepotPlan plan, DepotTerritory stated, DepotTerritory settled) {
    List<MachinePlan> plans =
        plan.machines().stream()
            .map(each -> each.inSlotsOf(settled.market(each.machine()).machine()))
            .toList();
    var warnings = new PlanWarningCollector(settled, plans);
    plan.warnings().forEach(warnings::add);
    warnings.add(
        "no product that pays fits a slot, so the machine is neither stocked nor visited",
        stated
            .marketsWithDemand()
            .map(market -> market.machine().name())
            .filter(name -> settled.market(name).machine().totalDemand() == 0)
            .toList());
    warnings.add(
        "the slots that are not locked cannot hold all that is required or pinned",
        SlotLayoutChooser.breakingRules(settled));
    return new DepotPlan(plans, warnings.soFar(), plan.rounds());
  }

  private static DepotPlan planByPaperRules(
      DepotTerritory territory, Policy policy, Runnable checkpoint) {
    // Machines are planned in parallel, but their warnings must keep the machines' order.
    var warningByIndex = new ConcurrentSkipListMap<Integer, String>();
    Function<MachineMarket, MachinePlan> planMachine =
        market -> {
          checkpoint.run();
          int index = territory.indexOf(market.machine().name());
          return policy == Policy.YANG
              ? YangPolicy.plan(market, territory)
              : PaperPolicy.plan(market, territory, warning -> warningByIndex.put(index, warning));
        };
    List<MachinePlan> plans = territory.marketsWithDemand().parallel().map(planMachine).toList();
    var warnings = new PlanWarningCollector(territory, plans);
    warningByIndex.values().forEach(warnings::add);
    warnings.add(
        "there are more products than compartments, so those that earn least are left out",
        plan -> leavesOutProducts(plan, territory.market(plan.machine())));
    return new DepotPlan(plans, warnings.finish());
  }

  private static boolean leavesOutProducts(MachinePlan plan, MachineMarket market) {
    return !market.machine().hasSlots()
        && plan.slots().size() < market.indices().filter(i -> !market.isBanned(i)).count();
  }

  private static DepotPlan planForRollingHorizon(DepotTerritory territory, Runnable checkpoint) {
    Function<MachineMarket, MachinePlan> planMachine =
        market -> {
          checkpoint.run();
          return RollingServiceLevel.plan(territory, market);
        };
    Map<Boolean, List<MachinePlan>> byStocked =
        territory
            .marketsWithDemand()
            .parallel()
            .map(planMachine)
            .collect(
                Collectors.partitioningBy(
                    plan -> plan.slots().stream().anyMatch(product -> product.fillTo() > 0)));
    List<MachinePlan> plans = byStocked.getOrDefault(true, List.of());
    var warnings = new PlanWarningCollector(territory, plans);
    warnings.add(
        NOT_WORTH_STOCKING,
        byStocked.getOrDefault(false, List.of()).stream().map(MachinePlan::machine).toList());
    warnings.add(
        "the machine loses money under any plan",
        plan -> plan.outlook() != null && plan.outlook().hopeless());
    warnings.addServiceLevel();
    return new DepotPlan(plans, warnings.finish());
  }

  private static DepotPlan planFromPlanograms(DepotTerritory territory) {
    var plans = territory.marketsWithDemand().map(m -> CurrentPolicy.plan(m, territory)).toList();
    var withLayout = machinesWhose(territory, today -> !today.compartments().isEmpty());
    int maxInterval = territory.settings().maxIntervalDays();
    var tooSeldom = machinesWhose(territory, today -> today.intervalDays() > maxInterval);
    var withoutInterval = machinesWhose(territory, today -> !today.statesInterval());
    var warnings = new PlanWarningCollector(territory, plans);
    warnings.add(
        "planogram.csv has no layout, so that of yang stands in",
        plan -> !withLayout.contains(plan.machine()));
    warnings.add(
        "planogram.csv has no interval, so that of yang stands in",
        plan -> withoutInterval.contains(plan.machine()));
    warnings.add(
        "the interval is cut to max_interval_days", plan -> tooSeldom.contains(plan.machine()));
    return new DepotPlan(plans, warnings.finish());
  }

  private static Set<String> machinesWhose(DepotTerritory territory, Predicate<Planogram> test) {
    var planograms = territory.network().planograms();
    return planograms.stream().filter(test).map(Planogram::machine).collect(toSet());
  }
}
