package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.MachineOpeningState;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;

/**
 * A depot in operation.
 *
 * @param stated the id of the operator's network that it follows
 * @param estimate its own network without the roads, with the latest demand and each layout pinned
 */
public record DepotState(
    String stated,
    Network estimate,
    CalendarBasis calendared,
    DepotPlan plan,
    Map<String, MachineSetup> machines) {
  /** Takes on a new plan. A machine whose layout was unknown is taken to have the planned one. */
  public static DepotState adopt(
      @Nullable DepotState before,
      IncomingMachines arrivals,
      String stated,
      PlanId id,
      Network planned,
      DepotPlan plan,
      int today) {
    Map<String, MachineSetup> remembered = arrivals.mergedWith(before);
    Map<String, MachineLayouts> layouts = layouts(remembered, planned);
    Map<String, MachinePlan> plans = byMachine(plan);
    DepotTerritory territory = new DepotTerritory(planned, id.depot());
    Map<String, MachineSetup> files = new LinkedHashMap<>();
    Map<String, Double> demand = new LinkedHashMap<>();
    for (MachineMarket market : territory.markets()) {
      String name = market.machine().name();
      MachinePlan own = plans.get(name);
      MachineLayouts known = requireNonNull(layouts.get(name));
      boolean chosen = known.installed().isEmpty() && own != null;
      Optional<MachineSetup> old = Optional.ofNullable(remembered.get(name));
      int day = before == null && !arrivals.added().contains(name) ? 1 : Math.max(1, today);
      MachineOpeningState start =
          old.map(MachineSetup::start)
              .orElseGet(
                  () ->
                      new MachineOpeningState(
                          day,
                          own != null && chosen
                              ? own.fillLevels()
                              : full(market, known.installed()),
                          own == null ? day : day - 1 + own.firstDay()));
      files.put(
          name,
          new MachineSetup(
              start,
              own != null && chosen ? known.installing(own.layout()) : known,
              chosen && old.isEmpty() ? market.machine().demand() : Map.of(),
              old.map(MachineSetup::pins).orElse(null),
              null,
              old.map(MachineSetup::formerDepots).orElse(List.of())));
      demand.put(name, market.machine().totalDemand());
    }
    Network estimate = planned.withRoads(RoadDistances.NONE);
    return new DepotState(
            stated,
            estimate,
            new CalendarBasis(
                id.network(), id.policy(), today, demand, false, CalendarBasis.pinnedDays(planned)),
            plan,
            files)
        .with(estimate, files);
  }

  /** The network for a new plan, which must keep the layouts that the machines have or will get. */
  public static Network networkToPlan(
      @Nullable DepotState state, IncomingMachines arrivals, Network network) {
    Map<String, MachineSetup> files = arrivals.mergedWith(state);
    return pin(network, layouts(files, network), files);
  }

  public DepotTerritory territory() {
    return new DepotTerritory(estimate, estimate.depots().get(0).name());
  }

  public MachineSetup setupOf(String machine) {
    return requireNonNull(machines.get(machine), machine);
  }

  /** The other depots that have had this machine, and hold books of it. */
  public List<String> formerDepots(String machine) {
    String own = estimate.depots().get(0).name();
    return setupOf(machine).formerDepots().stream().filter(depot -> !depot.equals(own)).toList();
  }

  public Map<String, MachinePlan> plans() {
    return byMachine(plan);
  }

  /** The next visit to each of these proposals' machines changes its layout. */
  public DepotState accept(Set<String> ids) {
    Map<String, MachineSetup> files = new LinkedHashMap<>(machines);
    files.replaceAll(
        (name, file) -> {
          LayoutProposal proposal = file.layouts().proposal();
          return proposal != null && ids.contains(proposal.id())
              ? file.with(file.layouts().proposing(proposal.accept()))
              : file;
        });
    return with(estimate, files).refitted();
  }

  /**
   * Replaces a machine's pins, and fits its plan to them. Its visit days wait for a new calendar.
   */
  public DepotState pin(String machine, PinnedChoices pins) {
    Map<String, MachineSetup> files = new LinkedHashMap<>(machines);
    files.put(machine, setupOf(machine).with(pins));
    return with(estimate, files).refitted();
  }

  /** These machines have been given the layouts that were accepted for them. */
  public DepotState withLayoutsInstalled(Set<String> changed) {
    Map<String, MachineSetup> files = new LinkedHashMap<>(machines);
    files.replaceAll(
        (name, file) ->
            changed.contains(name)
                ? file.with(file.layouts().installing(file.layouts().target()))
                : file);
    return changed.isEmpty()
        ? this
        : new DepotState(stated, estimate, calendared.withNewLayout(), plan, files);
  }

  public DepotState withEstimate(Network latest) {
    return with(latest.withRoads(RoadDistances.NONE), machines).refitted();
  }

  private DepotState with(Network network, Map<String, MachineSetup> files) {
    Map<String, MachineLayouts> layouts = new HashMap<>();
    files.forEach((name, file) -> layouts.put(name, file.layouts()));
    return new DepotState(stated, pin(network, layouts, files), calendared, plan, files);
  }

  /** New fill levels and proposals for the machines whose demand or layout has moved. */
  private DepotState refitted() {
    DepotTerritory territory = territory();
    Map<String, MachineSetup> refiled = new ConcurrentHashMap<>();
    List<MachinePlan> plans =
        plan.machines().parallelStream()
            .map(
                before -> {
                  MachineMarket market = territory.market(before.machine());
                  MachineSetup file = setupOf(before.machine());
                  boolean fits = before.layout().equals(file.layouts().target());
                  if (market.machine().totalDemand() == 0
                      || (fits && !file.isOutdatedBy(market.machine().demand()))) {
                    return before;
                  }
                  MachinePlan after =
                      fits && file.fitted().isEmpty() && file.pins() == null
                          ? before
                          : DepotPlanner.refit(territory, calendared.policy(), market, before);
                  refiled.put(
                      before.machine(),
                      file.reviewed(territory, calendared.policy(), market, after));
                  return after;
                })
            .toList();
    Map<String, MachineSetup> files = new LinkedHashMap<>(machines);
    files.putAll(refiled);
    DepotState latest =
        new DepotState(
            stated,
            estimate,
            calendared,
            new DepotPlan(plans, plan.warnings(), plan.rounds()),
            files);
    // A change that a pin forces is accepted at once, so its machine needs fill levels for it.
    boolean forced =
        refiled.keySet().stream()
            .anyMatch(
                name ->
                    !latest
                        .setupOf(name)
                        .layouts()
                        .target()
                        .equals(setupOf(name).layouts().target()));
    return forced ? latest.with(estimate, files).refitted() : latest;
  }

  private static Map<String, MachineLayouts> layouts(
      Map<String, MachineSetup> files, Network network) {
    Set<String> products =
        network.products().stream().map(Product::name).collect(Collectors.toSet());
    Map<String, Map<String, Integer>> planograms =
        network.planograms().stream()
            .collect(Collectors.toMap(Planogram::machine, Planogram::compartments));
    Map<String, MachineLayouts> layouts = new HashMap<>();
    for (Machine machine : network.machines()) {
      Map<String, Integer> planogram =
          new TreeMap<>(planograms.getOrDefault(machine.name(), Map.of()));
      planogram.values().removeIf(compartments -> compartments == 0);
      layouts.put(
          machine.name(),
          Optional.ofNullable(files.get(machine.name()))
              .map(MachineSetup::layouts)
              .orElse(MachineLayouts.UNKNOWN)
              .restated(machine, planogram, products));
    }
    return layouts;
  }

  private static Network pin(
      Network network, Map<String, MachineLayouts> layouts, Map<String, MachineSetup> files) {
    return network.withMachines(
        network.machines().stream()
            .map(
                machine -> {
                  Map<String, Integer> target =
                      requireNonNull(layouts.get(machine.name())).target();
                  return machine.withPins(
                      Optional.ofNullable(files.get(machine.name()))
                          .map(MachineSetup::pins)
                          .map(pins -> pins.validFor(machine, network))
                          .orElse(PinnedChoices.NONE)
                          .withLayout(target.isEmpty() ? null : target));
                })
            .toList());
  }

  private static Map<String, Integer> full(MachineMarket market, Map<String, Integer> layout) {
    int[] compartments = market.byIndex(layout);
    return market.byName(
        IntStream.range(0, market.size()).map(i -> compartments[i] * market.depth()[i]).toArray());
  }

  private static Map<String, MachinePlan> byMachine(DepotPlan plan) {
    return plan.machines().stream().collect(Collectors.toMap(MachinePlan::machine, own -> own));
  }
}
