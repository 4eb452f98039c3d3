package org.vendplan.allocation.planning;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.plan.ServiceOutlook;
import org.vendplan.formats.value.NumberFormats;

/** Collects the warnings about a depot's plan, each with the machines that it concerns. */
final class PlanWarningCollector {
  private static final int MAX_NAMED = 10;

  private final DepotTerritory territory;
  private final List<MachinePlan> plans;
  private final List<String> warnings = new ArrayList<>();

  PlanWarningCollector(DepotTerritory territory, List<MachinePlan> plans) {
    this.territory = territory;
    this.plans = plans;
  }

  void add(String warning) {
    warnings.add(warning);
  }

  void add(String warning, Predicate<MachinePlan> applies) {
    add(warning, plans.stream().filter(applies).map(MachinePlan::machine).toList());
  }

  void add(String warning, List<String> machines) {
    if (!machines.isEmpty()) {
      var names = machines.stream().limit(MAX_NAMED).collect(joining("', '", "'", "'"));
      int unnamed = machines.size() - MAX_NAMED;
      add(warning + ": " + names + (unnamed > 0 ? " and " + unnamed + " more" : ""));
    }
  }

  /** Says what max_empty costs, and names the machines that are not expected to keep it. */
  void addServiceLevel() {
    Double limit = territory.settings().maxEmpty();
    if (limit == null) {
      return;
    }
    var services = plans.stream().flatMap(plan -> plan.serviceOutlook().stream());
    double cost = services.mapToDouble(ServiceOutlook::costPerDay).sum();
    String money =
        NumberFormats.grouped(cost, cost < 100 ? 2 : 0) + " " + territory.settings().currency();
    add(
        "max_empty costs about "
            + money.strip()
            + " of profit a day; outlook.csv has each machine's part");
    add(
        "max_empty cannot be kept with the products carried and the visits that are possible",
        plan -> plan.serviceOutlook().map(service -> service.emptyShare() > limit).orElse(true));
  }

  List<String> soFar() {
    return warnings;
  }

  /** The warnings so far, followed by those that apply under every policy. */
  List<String> finish() {
    int capacity = territory.largestVanCapacity();
    add(
        "a refill can exceed the largest van's " + capacity + " units, and is then cut to that",
        plan -> plan.slots().stream().mapToLong(ProductAllocation::fillTo).sum() > capacity);
    add("a product expires between two visits", this::ignoresShelfLife);
    add(
        "the layout is the best found within the work limit, and is marked unproven",
        MachinePlan::unproven);
    return warnings;
  }

  /** A plan with an outlook comes from the forecast, which has already counted its waste. */
  private boolean ignoresShelfLife(MachinePlan plan) {
    MachineMarket market = territory.market(plan.machine());
    int[] levels = market.byIndex(plan.fillLevels());
    return plan.outlook() == null
        && market
            .indices()
            .anyMatch(i -> levels[i] > 0 && market.shelfLife()[i] < plan.intervalDays());
  }
}
