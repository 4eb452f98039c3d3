package org.vendplan.allocation.operation.depot;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.KnownStock;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.domain.plan.MachinePlan;

/**
 * An operation as a network to simulate: with its depots' latest demand, the planner's pins, and
 * the layouts and stock that its machines have.
 */
public final class OperationSnapshot {
  private final Network stated;
  private final LocalDate start;
  private final List<Network> estimates = new ArrayList<>();
  private final Map<String, Machine> machines = new HashMap<>();
  private final Map<String, Planogram> statedPlanograms = new HashMap<>();
  private final Map<String, Planogram> planograms = new TreeMap<>();

  /** {@code start} becomes day 1. */
  public OperationSnapshot(Network stated, LocalDate start) {
    this.stated = stated;
    this.start = start;
    stated.planograms().stream()
        .filter(Planogram::statesInterval)
        .forEach(today -> statedPlanograms.put(today.machine(), today));
  }

  /** The state must be one that follows the stated network. */
  public void addDepot(DepotPlanState state, List<MachineStatus> statuses) {
    estimates.add(state.estimate());
    for (Machine machine : state.estimate().machines()) {
      MachineLayoutsAndPins setup = state.setupOf(machine.name());
      SlotLayout installed = setup.layouts().installedSlots();
      machines.put(
          machine.name(),
          withPlannersPins(installed == null ? machine : machine.holding(installed), setup));
    }
    DepotTerritory territory = state.territory();
    Map<String, MachinePlan> plans = state.plans();
    for (MachineStatus status : statuses) {
      String name = status.machine();
      MachinePlan plan = plans.get(name);
      if (plan != null && !status.layout().isEmpty()) {
        LocalDate lastVisit =
            requireNonNullElse(
                status.lastVisit(), territory.timeline().date(state.setupOf(name).start().day()));
        int daysSinceVisit = (int) Math.max(0, start.toEpochDay() - lastVisit.toEpochDay());
        var stock = new KnownStock(expectedStock(territory, status), daysSinceVisit);
        planograms.put(name, planogramOf(status, plan, stock));
      }
    }
  }

  /** What a network has only once, such as its shared profiles, comes from the largest depot. */
  public Network network() {
    Network largest = Collections.max(estimates, comparingInt(depot -> depot.machines().size()));
    WeeklyRhythm learnt = largest.settings().rhythm();
    var rhythm =
        new WeeklyRhythm(
            stated.settings().rhythm().timeZone(),
            start,
            learnt.dayStart(),
            learnt.dayProfile(),
            learnt.weekProfile(),
            learnt.workingDays());
    return new Network(
        largest.settings().withRhythm(rhythm),
        stated.geographic(),
        stated.depots(),
        stated.machines().stream().map(each -> machines.getOrDefault(each.name(), each)).toList(),
        stated.products(),
        stated.vehicles(),
        substitutions(largest),
        stated.roads(),
        List.copyOf(planograms.values()),
        stated.selections(),
        stated.access(),
        largest.categorySeasons());
  }

  private @Nullable List<Substitution> substitutions(Network largest) {
    if (largest.substitutions() == null) {
      return null;
    }
    var rows = new ArrayList<>(largest.substitutions());
    rows.removeIf(row -> row.machine() != null);
    for (Network depot : estimates) {
      requireNonNullElse(depot.substitutions(), List.<Substitution>of()).stream()
          .filter(row -> row.machine() != null)
          .forEach(rows::add);
    }
    return rows;
  }

  /**
   * A depot pins every layout, but a policy under comparison may change those that the planner left
   * free. Where products are pinned, the machine keeps the layout that meets those pins.
   */
  private static Machine withPlannersPins(Machine machine, MachineLayoutsAndPins setup) {
    PinnedChoices planners = setup.pinsOrNone();
    boolean free = planners.layout() == null && planners.products() == null;
    return free ? machine.withPins(machine.pinsOrNone().withLayout(null)) : machine;
  }

  /** The interval is the operator's own where that is stated, and else the plan's. */
  private Planogram planogramOf(MachineStatus status, MachinePlan plan, KnownStock stock) {
    Planogram todaysPlanogram = statedPlanograms.get(status.machine());
    int interval =
        todaysPlanogram == null
            ? (int) Math.max(1, Math.round(plan.intervalDays()))
            : todaysPlanogram.intervalDays();
    int firstDay =
        todaysPlanogram == null || status.lastVisit() != null
            ? 1 + interval
            : todaysPlanogram.firstDay();
    return new Planogram(
        status.machine(), new TreeMap<>(status.layout()), interval, firstDay, stock);
  }

  /** The stock that was last known, less what is expected to go between then and the start. */
  private Map<String, Integer> expectedStock(DepotTerritory territory, MachineStatus status) {
    MachineMarket market = territory.market(status.machine());
    PlanTimeline timeline = territory.timelineOf(market.machine());
    double seen = timeline.minuteOf(status.seen());
    double begins = Math.max(seen, PlanTimeline.startOf(timeline.dayOf(start)));
    var forecast = new SalesForecast(market, territory.settings().costs());
    forecast.margin(market.byIndex(status.stock()), VisitGap.between(timeline, seen, begins));
    return market.byName(
        market.indices().map(i -> (int) Math.round(forecast.unitsLeft(i))).toArray());
  }
}
