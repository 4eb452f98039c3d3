package org.vendplan.allocation.replenishment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.RefillOrder;

/** Lists the machines to refill on a day. */
public final class DueMachineSelector {
  private final DepotTerritory territory;
  private final Policy policy;
  private final int day;

  private DueMachineSelector(DepotTerritory territory, Policy policy, int day) {
    this.territory = territory;
    this.policy = policy;
    this.day = day;
  }

  /** For a simulated day. */
  public static List<RefillOrder> refills(
      DepotTerritory territory, DepotPlan plan, RefillSchedule schedule, DayBegan began) {
    DueMachineSelector morning =
        new DueMachineSelector(territory, began.trial().policy(), began.day());
    return morning.list(
        plan,
        m -> {
          MachinePlan machine = plan.machines().get(m);
          return morning.refill(
              machine, StockBelief.of(machine, schedule.machines().get(m), began));
        });
  }

  /** For a real day, on which a visit may be owed, or have been made already. */
  public static List<RefillOrder> refills(
      DepotTerritory territory,
      DepotPlan plan,
      List<KnownMachineState> standings,
      Policy policy,
      int day) {
    DueMachineSelector morning = new DueMachineSelector(territory, policy, day);
    Map<String, KnownMachineState> named =
        standings.stream()
            .collect(Collectors.toMap(KnownMachineState::machine, standing -> standing));
    return morning.list(
        plan,
        m -> {
          MachinePlan machine = plan.machines().get(m);
          return Optional.ofNullable(named.get(machine.machine()))
              .flatMap(standing -> morning.refill(machine, standing));
        });
  }

  private List<RefillOrder> list(DepotPlan plan, IntFunction<Optional<RefillOrder>> refill) {
    if (!territory.timeline().isWorkingDay(day)) {
      return List.of();
    }
    return IntStream.range(0, plan.machines().size())
        .mapToObj(refill)
        .flatMap(Optional::stream)
        .map(due -> due.cutTo(territory.largestVanCapacity()))
        .toList();
  }

  private Optional<RefillOrder> refill(MachinePlan machine, KnownMachineState standing) {
    StockBelief known = StockBelief.of(standing, territory.timeline());
    Machine own = territory.market(machine.machine()).machine();
    boolean pinned = own.pinsOrNone().days() != null;
    boolean done = standing.visited() && standing.lastVisit() >= day;
    if (standing.owed() || (pinned && !done && territory.firstVisitDayFrom(own, day) == day)) {
      RefillOrder usual = refill(machine, known).orElseGet(() -> due(machine, known));
      return Optional.of(new RefillOrder(usual.machine(), usual.picks(), usual.worth(), false));
    }
    return done || pinned ? Optional.empty() : refill(machine, known);
  }

  private Optional<RefillOrder> refill(MachinePlan machine, StockBelief known) {
    MachineCalendar itinerary = machine.itinerary();
    if (itinerary != null) {
      return new CalendarVisitDecision(territory, machine, itinerary, day).refill(known);
    }
    return known.nextDue() <= day ? Optional.of(due(machine, known)) : Optional.empty();
  }

  private RefillOrder due(MachinePlan machine, StockBelief known) {
    return policy.usesPaperRules()
        ? ExpectedStockPacking.refill(territory, machine, known, day)
        : StockProjection.of(territory, machine, known).dueRefill(day);
  }
}
