package org.vendplan.allocation.daily;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.Refill;
import org.vendplan.domain.plan.Standing;

/** Lists the machines to refill on a day. */
public final class Morning {
  private final Territory territory;
  private final Policy policy;
  private final int day;

  private Morning(Territory territory, Policy policy, int day) {
    this.territory = territory;
    this.policy = policy;
    this.day = day;
  }

  /** For a simulated day. */
  public static List<Refill> refills(
      Territory territory, Plan plan, Schedule schedule, DayBegan began) {
    Morning morning = new Morning(territory, began.trial().policy(), began.day());
    return morning.list(
        plan,
        m -> {
          MachinePlan machine = plan.machines().get(m);
          return morning.refill(machine, Knowledge.of(machine, schedule.machines().get(m), began));
        });
  }

  /** For a real day, on which a visit may be owed, or have been made already. */
  public static List<Refill> refills(
      Territory territory, Plan plan, List<Standing> standings, Policy policy, int day) {
    Morning morning = new Morning(territory, policy, day);
    Map<String, Standing> named =
        standings.stream().collect(Collectors.toMap(Standing::machine, standing -> standing));
    return morning.list(
        plan,
        m -> {
          MachinePlan machine = plan.machines().get(m);
          return Optional.ofNullable(named.get(machine.machine()))
              .flatMap(standing -> morning.refill(machine, standing));
        });
  }

  private List<Refill> list(Plan plan, IntFunction<Optional<Refill>> refill) {
    if (!territory.timeline().isWorkingDay(day)) {
      return List.of();
    }
    return IntStream.range(0, plan.machines().size())
        .mapToObj(refill)
        .flatMap(Optional::stream)
        .map(due -> due.cutTo(territory.largestLoad()))
        .toList();
  }

  private Optional<Refill> refill(MachinePlan machine, Standing standing) {
    Knowledge known = Knowledge.of(standing, territory.timeline());
    Machine own = territory.market(machine.machine()).machine();
    boolean pinned = own.pinned().days() != null;
    boolean done = standing.visited() && standing.lastVisit() >= day;
    if (standing.owed() || (pinned && !done && territory.visitDayFrom(own, day) == day)) {
      Refill usual = refill(machine, known).orElseGet(() -> due(machine, known));
      return Optional.of(new Refill(usual.machine(), usual.picks(), usual.worth(), false));
    }
    return done || pinned ? Optional.empty() : refill(machine, known);
  }

  private Optional<Refill> refill(MachinePlan machine, Knowledge known) {
    Itinerary itinerary = machine.itinerary();
    if (itinerary != null) {
      return new CalendarDay(territory, machine, itinerary, day).refill(known);
    }
    return known.nextDue() <= day ? Optional.of(due(machine, known)) : Optional.empty();
  }

  private Refill due(MachinePlan machine, Knowledge known) {
    return policy.isPublished()
        ? PaperPacking.refill(territory, machine, known, day)
        : MachineState.of(territory, machine, known).dueRefill(day);
  }
}
