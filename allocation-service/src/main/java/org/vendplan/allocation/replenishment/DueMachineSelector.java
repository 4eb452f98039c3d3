package org.vendplan.allocation.replenishment;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.RefillOrder;

/** Lists the machines to refill on a day: none on a day off, and no refill beyond a van's load. */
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
      DepotTerritory territory, DepotPlan plan, RefillSchedule schedule, DayBegan morning) {
    var selector = new DueMachineSelector(territory, morning.trial().policy(), morning.day());
    return selector.select(
        plan,
        (machine, index) -> {
          LastRefill last = schedule.machines().get(index);
          return selector.refill(
              machine, StockBelief.simulated(machine, last, morning), false, false);
        });
  }

  /** For a real day. */
  public static List<RefillOrder> refills(
      DepotTerritory territory,
      DepotPlan plan,
      List<KnownMachineState> states,
      Policy policy,
      int day) {
    var selector = new DueMachineSelector(territory, policy, day);
    var byMachine = states.stream().collect(toMap(KnownMachineState::machine, state -> state));
    return selector.select(
        plan,
        (machine, index) -> {
          KnownMachineState known = byMachine.get(machine.machine());
          if (known == null) {
            return Optional.empty();
          }
          boolean visitedToday = known.visited() && known.lastVisit() >= day;
          return selector.refill(
              machine, StockBelief.real(known, territory.timeline()), known.owed(), visitedToday);
        });
  }

  private List<RefillOrder> select(
      DepotPlan plan, BiFunction<MachinePlan, Integer, Optional<RefillOrder>> refillIfDue) {
    if (!territory.timeline().isWorkingDay(day)) {
      return List.of();
    }
    return IntStream.range(0, plan.machines().size())
        .mapToObj(index -> refillIfDue.apply(plan.machines().get(index), index))
        .flatMap(Optional::stream)
        .map(refill -> refill.cutTo(territory.largestVanCapacity()))
        .toList();
  }

  /**
   * Nobody is sent to a locked door. An owed visit, one on a pinned weekday, or the last before the
   * cash box is full, is mandatory. No other is made twice in a day.
   */
  private Optional<RefillOrder> refill(
      MachinePlan plan, StockBelief belief, boolean owed, boolean visitedToday) {
    Machine machine = territory.market(plan.machine()).machine();
    boolean pinned = machine.pinsOrNone().days() != null;
    boolean cannotWait =
        pinned
            ? territory.firstVisitDayFrom(machine, day) == day
            : new CashBoxForecast(territory, plan, belief).cannotWaitBeyond(day);
    boolean forced = owed || (cannotWait && !visitedToday);
    if (!territory.canVisit(machine, day) || (!forced && (visitedToday || pinned))) {
      return Optional.empty();
    }
    if (plan.curve() != null || isCalendarInterrupted(machine, plan.itinerary(), belief)) {
      return new RollingVisitValuation(territory, plan, belief, day).refill(forced);
    }
    if (!forced) {
      return refillIfDue(plan, belief);
    }
    RefillOrder refill = refillIfDue(plan, belief).orElseGet(() -> pack(plan, belief));
    return Optional.of(new RefillOrder(refill.machine(), refill.picks(), refill.worth(), false));
  }

  /**
   * Whether, from the last visit to the next planned one, the machine is shut or a planned visit
   * cannot be made.
   */
  private boolean isCalendarInterrupted(
      Machine machine, @Nullable MachineCalendar calendar, StockBelief belief) {
    AccessCalendar access = territory.network().access();
    if (calendar == null || access == null) {
      return false;
    }
    return IntStream.rangeClosed(belief.lastVisit() + 1, calendar.nearestPlannedDay(day, 1))
        .anyMatch(
            each ->
                !access.sellsOn(machine.name(), territory.timeline().date(each))
                    || (calendar.isPlannedOn(each) && !territory.canVisit(machine, each)));
  }

  private Optional<RefillOrder> refillIfDue(MachinePlan plan, StockBelief belief) {
    if (plan.itinerary() != null) {
      return new CalendarVisitDecision(territory, plan, plan.itinerary(), day).refill(belief);
    }
    return belief.nextDue() <= day ? Optional.of(pack(plan, belief)) : Optional.empty();
  }

  private RefillOrder pack(MachinePlan plan, StockBelief belief) {
    return policy.usesPaperRules()
        ? PaperExpectedStockPacking.refill(territory, plan, belief, day)
        : new VisitStockForecast(territory, plan, belief).refillAtAnyHour(day);
  }
}
