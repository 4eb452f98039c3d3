package org.vendplan.allocation.operation.day;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineName;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;

/**
 * What is known of the machines as a real day is routed. A preview first goes through the working
 * days before it, and takes their routes as driven.
 *
 * @param day the one that is being routed now
 * @param missed the machines whose visit is owed, with the day on which it was first routed
 * @param changedEarlier the machines whose new layout an earlier day puts in
 * @param loadsEarlier what the vans take on each of the days that a preview has gone through
 */
public record MachineStatesForRouting(
    int day,
    @JsonProperty("standings") List<KnownMachineState> machines,
    Map<@MachineName String, Integer> missed,
    @JsonProperty("changed") Set<@MachineName String> changedEarlier,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<DayLoad> loadsEarlier) {
  /** After so many days without a report, a visit is no longer forced every day. */
  private static final int CHANCES_BEFORE_FAILING = 3;

  private static final int RETRY_EVERY_CHANCES = 5;

  public MachineStatesForRouting {
    // An issued day's is stored without any.
    loadsEarlier = requireNonNullElse(loadsEarlier, List.of());
  }

  /** With no day before it previewed. */
  public MachineStatesForRouting(
      int day,
      List<KnownMachineState> machines,
      Map<String, Integer> missed,
      Set<String> changedEarlier) {
    this(day, machines, missed, changedEarlier, List.of());
  }

  /** A stop without a report was missed, unless its van may still be on the way to it. */
  public static MachineStatesForRouting begin(
      int day,
      List<KnownMachineState> machines,
      @Nullable IssuedRoutes last,
      DepotPlanState state,
      DepotClock clock) {
    if (last == null) {
      return new MachineStatesForRouting(day, machines, Map.of(), Set.of());
    }
    Map<String, KnownMachineState> byName =
        machines.stream().collect(toMap(KnownMachineState::machine, Function.identity()));
    Map<String, Integer> missed = new TreeMap<>(last.missed());
    Set<String> stillToCome = new HashSet<>();
    for (Route route : last.dispatch().routes()) {
      List<RouteStop> stops = route.trips().stream().flatMap(List::stream).toList();
      boolean aheadOfVan = !clock.isOver(last.day());
      for (int i = stops.size() - 1; i >= 0; i--) {
        String machine = stops.get(i).refill().machine();
        aheadOfVan &= !wasVisited(byName.get(machine), last.day());
        missed.putIfAbsent(machine, last.day());
        if (aheadOfVan) {
          stillToCome.add(machine);
        }
      }
    }
    missed.keySet().retainAll(byName.keySet());
    missed.entrySet().removeIf(owed -> wasVisited(byName.get(owed.getKey()), owed.getValue()));
    MachineStatesForRouting input =
        new MachineStatesForRouting(last.day(), machines, missed, Set.of())
            .afterVisits(last.dispatch(), stillToCome::contains, last.layoutChanges(), state, day);
    DepotTerritory territory = state.territory();
    return input.withVisitsOwed(
        input.missed.keySet().stream()
            .filter(machine -> input.isTriedAgain(machine, territory))
            .toList());
  }

  /** The machines whose visit has gone unreported for so long that a planner must look into it. */
  public List<String> failingVisits(DepotTerritory territory) {
    return missed.keySet().stream()
        .filter(machine -> chancesMissed(machine, territory) >= CHANCES_BEFORE_FAILING)
        .toList();
  }

  /** The machines that may be routed: a failing one only when it is tried again, or forced. */
  public List<KnownMachineState> routableMachines(DepotTerritory territory) {
    List<String> failing = failingVisits(territory);
    return machines.stream()
        .filter(known -> known.owed() || !failing.contains(known.machine()))
        .toList();
  }

  private boolean isTriedAgain(String machine, DepotTerritory territory) {
    long sinceFailing = chancesMissed(machine, territory) - CHANCES_BEFORE_FAILING;
    return sinceFailing < 0 || (sinceFailing + 1) % RETRY_EVERY_CHANCES == 0;
  }

  /** The days, since its visit was first routed, on which a driver could have got in. */
  private long chancesMissed(String name, DepotTerritory territory) {
    Machine machine = territory.market(name).machine();
    return IntStream.range(requireNonNull(missed.get(name)), day)
        .filter(earlier -> territory.canVisit(machine, earlier))
        .count();
  }

  MachineStatesForRouting withVisitsOwed(Collection<String> owed) {
    List<KnownMachineState> marked = new ArrayList<>(machines);
    marked.replaceAll(known -> owed.contains(known.machine()) ? known.withVisitOwed() : known);
    return new MachineStatesForRouting(day, marked, missed, changedEarlier, loadsEarlier);
  }

  /** The machines that this day had visited when it was routed, and when each last reported. */
  public Map<String, LocalDateTime> visitedToday() {
    return machines.stream()
        .filter(known -> wasVisited(known, day))
        .collect(toMap(KnownMachineState::machine, KnownMachineState::seen));
  }

  /** The accepted changes of layout that these routes carry, by machine. */
  public Map<String, LayoutProposal> layoutChanges(DailyDispatch dispatch, DepotPlanState state) {
    Map<String, LayoutProposal> changes = new TreeMap<>();
    for (RefillOrder refill : dispatch.refills()) {
      String machine = refill.machine();
      if (!changedEarlier.contains(machine)) {
        state
            .setupOf(machine)
            .layouts()
            .accepted()
            .ifPresent(change -> changes.put(machine, change));
      }
    }
    return changes;
  }

  /** The input of a later day, if this one's routes are driven as planned. */
  public MachineStatesForRouting after(DailyDispatch dispatch, DepotPlanState state, int nextDay) {
    Set<String> changes = layoutChanges(dispatch, state).keySet();
    MachineStatesForRouting next = afterVisits(dispatch, machine -> true, changes, state, nextDay);
    List<DayLoad> loads =
        Stream.concat(loadsEarlier.stream(), Stream.of(DayLoad.of(dispatch))).toList();
    return new MachineStatesForRouting(
        next.day, next.machines, next.missed, next.changedEarlier, loads);
  }

  private MachineStatesForRouting afterVisits(
      DailyDispatch dispatch,
      Predicate<String> served,
      Set<String> layoutChanges,
      DepotPlanState state,
      int nextDay) {
    Map<String, MachinePlan> plans = state.plans();
    DepotTerritory territory = state.territory();
    double midShiftMinute = PlanTimeline.startOf(day) + territory.workingHours().middle();
    LocalDateTime midShift = territory.timeline().localTime(midShiftMinute);
    Map<String, RefillOrder> refills =
        dispatch.refills().stream()
            .filter(refill -> served.test(refill.machine()))
            .collect(toMap(RefillOrder::machine, Function.identity()));
    List<KnownMachineState> later = new ArrayList<>();
    for (KnownMachineState known : machines) {
      RefillOrder refill = refills.get(known.machine());
      if (refill == null || wasVisited(known, day)) {
        later.add(known);
        continue;
      }
      Map<String, Integer> stock = new TreeMap<>();
      for (PickLine pick : refill.picks()) {
        stock.put(pick.product(), Math.max(pick.fillTo(), (int) pick.stock()));
      }
      int nextDue = day + (int) requireNonNull(plans.get(known.machine())).intervalDays();
      LocalDateTime seen = Collections.max(List.of(midShift, known.seen()));
      later.add(
          new KnownMachineState(known.machine(), day, true, nextDue, seen, stock, false, false));
    }
    Map<String, Integer> stillMissed = new TreeMap<>(missed);
    stillMissed.keySet().removeAll(refills.keySet());
    Set<String> changed = new TreeSet<>(changedEarlier);
    layoutChanges.stream().filter(refills::containsKey).forEach(changed::add);
    return new MachineStatesForRouting(nextDay, later, stillMissed, changed);
  }

  private static boolean wasVisited(@Nullable KnownMachineState machine, int sinceDay) {
    return machine != null && machine.visited() && machine.lastVisit() >= sinceDay;
  }
}
