package org.vendplan.allocation.operation.day;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;

/**
 * A real day on its way to its routes. A preview first goes through the days before it, and takes
 * their routes as driven.
 *
 * @param day the one that is being routed now
 * @param missed the machines whose visit is owed, with the day on which it was first routed
 * @param changed the machines whose new layout an earlier day puts in
 */
public record DayRoutingInput(
    int day, List<KnownMachineState> standings, Map<String, Integer> missed, Set<String> changed) {
  /** The routes that were issued last, and the visits that were owed by then. */
  public record IssuedRoutes(
      int day, DailyDispatch dispatch, Set<String> changes, Map<String, Integer> missed) {}

  /** A stop without a report was missed, unless its van may still be on the way to it. */
  public static DayRoutingInput begin(
      int day,
      List<KnownMachineState> standings,
      @Nullable IssuedRoutes last,
      DepotState state,
      DepotClock clock) {
    DayRoutingInput work = new DayRoutingInput(day, standings, Map.of(), Set.of());
    if (last == null) {
      return work;
    }
    Map<String, KnownMachineState> named =
        standings.stream()
            .collect(Collectors.toMap(KnownMachineState::machine, standing -> standing));
    Map<String, Integer> missed = new TreeMap<>(last.missed);
    Set<String> toCome = new HashSet<>();
    for (Route route : last.dispatch.routes()) {
      List<String> stops =
          route.trips().stream()
              .flatMap(List::stream)
              .map(stop -> stop.refill().machine())
              .toList();
      boolean ahead = !clock.isOver(last.day);
      for (int stop = stops.size() - 1; stop >= 0; stop--) {
        ahead &= !wasVisited(named.get(stops.get(stop)), last.day);
        missed.putIfAbsent(stops.get(stop), last.day);
        if (ahead) {
          toCome.add(stops.get(stop));
        }
      }
    }
    missed
        .entrySet()
        .removeIf(
            owed ->
                !named.containsKey(owed.getKey())
                    || wasVisited(named.get(owed.getKey()), owed.getValue()));
    return new DayRoutingInput(last.day, standings, missed, Set.of())
        .withVisitsOwed(missed.keySet())
        .after(last.dispatch, toCome::contains, last.changes, state, day);
  }

  public DayRoutingInput withVisitsOwed(Collection<String> machines) {
    return new DayRoutingInput(
        day,
        standings.stream()
            .map(
                standing ->
                    machines.contains(standing.machine()) ? standing.withVisitOwed() : standing)
            .toList(),
        missed,
        changed);
  }

  /**
   * The machines that had been visited on this day when it was planned, and when they were last
   * heard of.
   */
  public Map<String, LocalDateTime> visitedToday() {
    return standings.stream()
        .filter(standing -> wasVisited(standing, day))
        .collect(Collectors.toMap(KnownMachineState::machine, KnownMachineState::seen));
  }

  /** The accepted changes of layout that these routes carry. */
  public Map<String, LayoutProposal> layoutChanges(DailyDispatch dispatch, DepotState state) {
    Map<String, LayoutProposal> changes = new TreeMap<>();
    dispatch.refills().stream()
        .map(RefillOrder::machine)
        .filter(machine -> !changed.contains(machine))
        .forEach(
            machine ->
                state
                    .setupOf(machine)
                    .layouts()
                    .accepted()
                    .ifPresent(proposal -> changes.put(machine, proposal)));
    return changes;
  }

  /** The work of a later day, if this one's routes are driven as planned. */
  public DayRoutingInput after(DailyDispatch dispatch, DepotState state, int next) {
    return after(dispatch, machine -> true, layoutChanges(dispatch, state).keySet(), state, next);
  }

  private DayRoutingInput after(
      DailyDispatch dispatch,
      Predicate<String> served,
      Set<String> changes,
      DepotState state,
      int next) {
    Map<String, MachinePlan> plans = state.plans();
    DepotTerritory territory = state.territory();
    LocalDateTime noon =
        territory
            .timeline()
            .localTime(PlanTimeline.startOf(day) + territory.workingHours().middle());
    Map<String, RefillOrder> refills =
        dispatch.refills().stream()
            .filter(refill -> served.test(refill.machine()))
            .collect(Collectors.toMap(RefillOrder::machine, refill -> refill));
    List<KnownMachineState> later =
        standings.stream()
            .map(
                standing -> {
                  RefillOrder refill = refills.get(standing.machine());
                  if (refill == null || wasVisited(standing, day)) {
                    return standing;
                  }
                  Map<String, Integer> stock = new TreeMap<>();
                  refill
                      .picks()
                      .forEach(
                          pick ->
                              stock.put(
                                  pick.product(), Math.max(pick.fillTo(), (int) pick.stock())));
                  return new KnownMachineState(
                      standing.machine(),
                      day,
                      true,
                      day + (int) requireNonNull(plans.get(standing.machine())).intervalDays(),
                      Collections.max(List.of(noon, standing.seen())),
                      stock,
                      false,
                      false);
                })
            .toList();
    Map<String, Integer> stillMissed = new TreeMap<>(missed);
    stillMissed.keySet().removeAll(refills.keySet());
    Set<String> done = new TreeSet<>(changed);
    changes.stream().filter(refills::containsKey).forEach(done::add);
    return new DayRoutingInput(next, later, stillMissed, done);
  }

  private static boolean wasVisited(@Nullable KnownMachineState standing, int since) {
    return standing != null && standing.visited() && standing.lastVisit() >= since;
  }
}
