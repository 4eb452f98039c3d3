package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.identity.Renamer;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

/**
 * A depot's plan, its estimate of demand, and its machines' setups.
 *
 * @param statedNetwork the id of the operator's network that it follows
 * @param estimate this depot's part of that network, with estimated demand and pinned layouts, and
 *     without road distances
 */
public record DepotPlanState(
    @JsonProperty("stated") String statedNetwork,
    Network estimate,
    @JsonProperty("calendared") CalendarBasis calendarBasis,
    DepotPlan plan,
    Map<@MachineName String, MachineLayoutsAndPins> machines) {
  /** The state under a new plan. {@code before} is null for a depot's first plan. */
  public static DepotPlanState adopt(
      @Nullable DepotPlanState before,
      IncomingMachines incoming,
      String statedNetwork,
      PlanId id,
      Network planned,
      DepotPlan plan,
      int today) {
    Map<String, MachineLayoutsAndPins> known =
        incoming.mergedWith(before == null ? Map.of() : before.machines);
    Map<String, MachineLayouts> layouts = layoutsIn(planned, known);
    Map<String, MachinePlan> plans = byMachine(plan);
    var territory = new DepotTerritory(planned, id.depot());
    Map<String, MachineLayoutsAndPins> setups = new LinkedHashMap<>();
    for (MachineMarket market : territory.markets()) {
      String name = market.machine().name();
      MachineLayouts layout = requireNonNull(layouts.get(name));
      MachineLayoutsAndPins old = known.get(name);
      int firstDay = before == null && !incoming.added().contains(name) ? 1 : Math.max(1, today);
      setups.put(
          name,
          old == null
              ? MachineLayoutsAndPins.onFirstDay(firstDay, market, layout, plans.get(name))
              : old.underNewPlan(layout, plans.get(name)));
    }
    Network estimate = planned.withRoads(RoadDistances.NONE);
    CalendarBasis basis = CalendarBasis.of(id, territory, today);
    return new DepotPlanState(statedNetwork, estimate, basis, plan, setups).with(estimate, setups);
  }

  /** The network for a new plan, which must keep the layouts that the machines have or will get. */
  public static Network networkToPlan(
      @Nullable DepotPlanState state, IncomingMachines incoming, Network network) {
    Map<String, MachineLayoutsAndPins> known =
        incoming.mergedWith(state == null ? Map.of() : state.machines);
    return withPins(network, layoutsIn(network, known), known);
  }

  /** Whether its plan is for the operation's present network and policy. */
  public boolean isPlannedFor(VendingOperation operation) {
    return statedNetwork.equals(operation.network())
        && calendarBasis.policy() == operation.policy();
  }

  /** Forecasts learn from whole days, so without a new report they stand until midnight. */
  public boolean isForecastUpToDate(DepotClock clock) {
    LocalDate yesterday = clock.now().toLocalDate().minusDays(1);
    return estimate.machines().stream()
        .map(Machine::forecast)
        .allMatch(forecast -> forecast != null && !forecast.asOf().isBefore(yesterday));
  }

  public DepotTerritory territory() {
    return new DepotTerritory(estimate, estimate.depots().get(0).name());
  }

  /** The other depots that its machines, and these removed ones, have belonged to. */
  public Set<String> formerDepotsWith(List<RemovedMachine> removed) {
    Set<String> former = new TreeSet<>();
    machines.values().forEach(setup -> former.addAll(setup.formerDepots()));
    removed.forEach(gone -> former.addAll(gone.formerDepots()));
    former.remove(estimate.depots().get(0).name());
    return former;
  }

  public MachineLayoutsAndPins setupOf(String machine) {
    return requireNonNull(machines.get(machine), machine);
  }

  public Map<String, MachinePlan> plans() {
    return byMachine(plan);
  }

  public List<LayoutProposal> proposals() {
    return machines.values().stream()
        .flatMap(setup -> Stream.ofNullable(setup.layouts().proposal()))
        .toList();
  }

  /** The next visit to each of these proposals' machines changes its layout. */
  public DepotPlanState accept(Set<String> proposalIds) {
    Map<String, MachineLayoutsAndPins> setups = new LinkedHashMap<>(machines);
    for (LayoutProposal proposal : proposals()) {
      if (proposalIds.contains(proposal.id())) {
        MachineLayoutsAndPins setup = setupOf(proposal.machine());
        setups.put(proposal.machine(), setup.with(setup.layouts().proposing(proposal.accept())));
      }
    }
    return with(estimate, setups).refitted();
  }

  /** Replaces a machine's pins, and fits its plan to them. Visit days wait for a new calendar. */
  public DepotPlanState pin(String machine, PinnedChoices pins) {
    Map<String, MachineLayoutsAndPins> setups = new LinkedHashMap<>(machines);
    setups.put(machine, setupOf(machine).withPins(pins));
    return with(estimate, setups).refitted();
  }

  /**
   * Replaces these machines' pins by those of the operator's files. A new plan or estimate follows.
   */
  public DepotPlanState withStatedPins(Map<String, PinnedChoices> pinsByMachine) {
    Map<String, MachineLayoutsAndPins> setups = new LinkedHashMap<>(machines);
    pinsByMachine.forEach(
        (name, pins) -> setups.computeIfPresent(name, (same, setup) -> setup.withPins(pins)));
    return with(estimate, setups);
  }

  /** Under new names. {@code renamedNetwork} gives the id of a network's renamed copy. */
  public DepotPlanState renamed(Renamer renamer, UnaryOperator<String> renamedNetwork) {
    DepotPlanState copy = renamer.apply(this);
    return new DepotPlanState(
        renamedNetwork.apply(statedNetwork),
        copy.estimate,
        copy.calendarBasis.on(renamedNetwork.apply(calendarBasis.network())),
        copy.plan,
        copy.machines);
  }

  /** After drivers have given these machines the layouts that were accepted for them. */
  public DepotPlanState withLayoutsInstalled(Set<String> changed) {
    Map<String, MachineLayoutsAndPins> setups = new LinkedHashMap<>(machines);
    for (String machine : changed) {
      MachineLayouts layouts = setupOf(machine).layouts();
      setups.put(machine, setupOf(machine).with(layouts.installingTarget()));
    }
    CalendarBasis basis = changed.isEmpty() ? calendarBasis : calendarBasis.withLayoutChanged();
    return new DepotPlanState(statedNetwork, estimate, basis, plan, setups);
  }

  public DepotPlanState withEstimate(Network latest) {
    return with(latest.withRoads(RoadDistances.NONE), machines).refitted();
  }

  private DepotPlanState with(Network network, Map<String, MachineLayoutsAndPins> setups) {
    Map<String, MachineLayouts> layouts = new HashMap<>();
    setups.forEach((name, setup) -> layouts.put(name, setup.layouts()));
    Network pinned = withPins(network, layouts, setups);
    return new DepotPlanState(statedNetwork, pinned, calendarBasis, plan, setups);
  }

  /** With new fill levels and proposals for the machines whose demand or layout has changed. */
  private DepotPlanState refitted() {
    DepotTerritory territory = territory();
    Map<String, MachineLayoutsAndPins> reviewed = new ConcurrentHashMap<>();
    List<MachinePlan> plans =
        plan.machines().parallelStream().map(old -> refit(old, territory, reviewed)).toList();
    Map<String, MachineLayoutsAndPins> setups = new LinkedHashMap<>(machines);
    setups.putAll(reviewed);
    var newPlan = new DepotPlan(plans, plan.warnings(), plan.rounds());
    var latest = new DepotPlanState(statedNetwork, estimate, calendarBasis, newPlan, setups);
    // A change that a pin forces is accepted at once, so its machine needs fill levels for it.
    boolean forced =
        reviewed.keySet().stream()
            .anyMatch(
                name -> !latest.setupOf(name).layouts().hasSameTargetAs(setupOf(name).layouts()));
    return forced ? latest.with(estimate, setups).refitted() : latest;
  }

  /** Returns the machine's new plan, and puts its new setup into {@code reviewed}. */
  private MachinePlan refit(
      MachinePlan old, DepotTerritory territory, Map<String, MachineLayoutsAndPins> reviewed) {
    MachineMarket market = territory.market(old.machine());
    MachineLayoutsAndPins setup = setupOf(old.machine());
    boolean sameLayout = setup.layouts().isTargetOf(old);
    if (market.machine().totalDemand() == 0
        || (sameLayout && !setup.isOutdatedBy(market.machine().demand()))) {
      return old;
    }
    Policy policy = calendarBasis.policy();
    boolean justPlanned = sameLayout && setup.fittedDemand().isEmpty() && setup.pins() == null;
    MachinePlan fitted = justPlanned ? old : DepotPlanner.refit(territory, policy, market, old);
    reviewed.put(old.machine(), setup.reviewed(territory, policy, market, fitted));
    return fitted;
  }

  /** Each machine's layouts, brought into line with a network's planogram and products. */
  private static Map<String, MachineLayouts> layoutsIn(
      Network network, Map<String, MachineLayoutsAndPins> known) {
    Set<String> products = network.products().stream().map(Product::name).collect(toSet());
    Map<String, Map<String, Integer>> planograms =
        network.planograms().stream().collect(toMap(Planogram::machine, Planogram::compartments));
    Map<String, MachineLayouts> layouts = new HashMap<>();
    for (Machine machine : network.machines()) {
      var planogram = new TreeMap<>(planograms.getOrDefault(machine.name(), Map.of()));
      planogram.values().removeIf(compartments -> compartments == 0);
      MachineLayoutsAndPins setup = known.get(machine.name());
      MachineLayouts before = setup == null ? MachineLayouts.UNKNOWN : setup.layouts();
      layouts.put(machine.name(), before.afterUpdate(machine, planogram, products));
    }
    return layouts;
  }

  /** Gives each machine the planner's pins, and pins its layout where one is known. */
  private static Network withPins(
      Network network,
      Map<String, MachineLayouts> layouts,
      Map<String, MachineLayoutsAndPins> setups) {
    List<Machine> pinned = new ArrayList<>();
    for (Machine machine : network.machines()) {

      MachineLayoutsAndPins setup = setups.get(machine.name());
      PinnedChoices pins = setup == null ? machine.pins() : setup.pins();
      PinnedChoices valid = pins == null ? PinnedChoices.NONE : pins.validFor(machine, network);
      pinned.add(machine.withPins(requireNonNull(layouts.get(machine.name())).pinTarget(valid)));
    }
    return network.withMachines(pinned);
  }

  private static Map<String, MachinePlan> byMachine(DepotPlan plan) {
    return plan.machines().stream().collect(toMap(MachinePlan::machine, Function.identity()));
  }
}
