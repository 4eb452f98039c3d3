package org.vendplan.allocation.operation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.allocation.books.Accounts;
import org.vendplan.allocation.books.DayTrace;
import org.vendplan.allocation.books.History;
import org.vendplan.allocation.books.Start;
import org.vendplan.allocation.books.Tariff;
import org.vendplan.allocation.journal.Intake;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.operation.MachineStatus;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Standing;

/** Books a depot's days from its journals and its issued routes. */
public final class Bookkeeper {
  /**
   * A new report can change the days back to the count before it, which is taken to be within this.
   */
  public static final int REACH_DAYS = 60;

  private final Business operation;
  private final DepotState state;
  private final DepotClock clock;
  private final List<DayTrace> traces;
  private final List<DayTrace> allTraces;
  private final Territory territory;
  private final Timeline timeline;
  private final Map<String, MachinePlan> plans;
  private final Books books =
      new Books(
          new TreeMap<>(),
          new HashMap<>(),
          new HashSet<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());

  /** {@code former} has the routes of the depots that its machines have come from. */
  public Bookkeeper(
      Business operation,
      DepotState state,
      DepotClock clock,
      List<DayTrace> traces,
      List<DayTrace> former) {
    allTraces =
        Stream.concat(traces.stream(), former.stream())
            .sorted(Comparator.comparingInt(DayTrace::day))
            .toList();
    this.operation = operation;
    this.state = state;
    this.clock = clock;
    this.traces = traces;
    territory = state.territory();
    timeline = territory.timeline();
    plans = state.plans();
  }

  /** Books the days from {@code first} to today. */
  public Books book(Network stated, Journals journals, LocalDate first) {
    LocalDate today = clock.now().toLocalDate();
    int last =
        Math.min(clock.today(), timeline.dayOf(requireNonNullElse(operation.until(), today)));
    LocalDate from =
        Collections.min(List.of(first.minusDays(REACH_DAYS), today.minusDays(Intake.HISTORY_DAYS)));
    Map<String, Set<Integer>> visits = new HashMap<>();
    for (Machine machine : stated.machines()) {
      Start start = state.file(machine.name()).start();
      History history =
          new History(
              territory,
              start,
              journals.facts(
                  stated,
                  machine.name(),
                  from,
                  today.atTime(LocalTime.MAX),
                  books.warnings()::add));
      visits.put(machine.name(), history.visitDays());
      bookDays(machine, history, Math.max(start.day(), timeline.dayOf(first)), last);
      noteStatus(machine.name(), history);
    }
    // The routes may have had machines that have left the depot since.
    Function<String, Set<Integer>> visitsOfFormer =
        machine ->
            new History(
                    territory,
                    new Start(1, Map.of(), 1),
                    journals.facts(stated, machine, from, today.atTime(LocalTime.MAX), note -> {}))
                .visitDays();
    traces.forEach(
        trace ->
            books
                .vans()
                .put(
                    timeline.date(trace.day()),
                    trace.driven(
                        machine ->
                            visits
                                .computeIfAbsent(machine, visitsOfFormer)
                                .contains(trace.day()))));
    return books;
  }

  private void bookDays(Machine machine, History history, int first, int last) {
    Accounts accounts =
        new Accounts(
            territory,
            history,
            machine,
            allTraces.stream()
                .filter(trace -> trace.changes().containsKey(machine.name()))
                .map(DayTrace::day)
                .collect(Collectors.toSet()));
    for (int day = first; day <= last; day++) {
      LocalDate date = timeline.date(day);
      books
          .accounts()
          .computeIfAbsent(date, key -> new TreeMap<>())
          .put(
              machine.name(),
              accounts.on(
                  date,
                  Tariff.on(date, operation.tariffs()).costs(),
                  product -> operation.product(product, date)));
    }
  }

  /** The same moves may have been made before, and undone by another change since. */
  private boolean isMade(Proposal change, NavigableSet<Integer> visitDays) {
    boolean made = false;
    for (DayTrace trace : allTraces) {
      String routed = trace.changes().get(change.machine());
      if (routed != null) {
        made = routed.equals(change.id()) && (made || visitDays.ceiling(trace.day()) != null);
      }
    }
    return made;
  }

  private void noteStatus(String name, History history) {
    Layouts layouts = state.file(name).layouts();
    NavigableSet<Integer> visitDays = history.visitDays();
    if (layouts.accepted().filter(proposal -> isMade(proposal, visitDays)).isPresent()) {
      books.changed().add(name);
      layouts = layouts.installing(layouts.target());
    }
    Market market = territory.market(name);
    MachinePlan plan = plans.get(name);
    Standing standing =
        history.standing(
            market,
            plan == null ? 0 : (int) plan.intervalDays(),
            layouts.installed().keySet(),
            clock.minute());
    boolean missed =
        traces.stream()
            .anyMatch(
                trace ->
                    visitDays.ceiling(trace.day()) == null
                        && trace.drives().stream()
                            .anyMatch(
                                drive -> drive.age() == 0 && drive.machines().contains(name)));
    books
        .prospects()
        .add(
            Prospect.of(
                territory,
                state.file(name).with(layouts),
                plan,
                standing,
                clock.current(),
                missed));
    books
        .machines()
        .add(
            new MachineStatus(
                name,
                territory.depot().name(),
                market.machine().demand(),
                layouts.installed(),
                standing.stock(),
                standing.seen(),
                standing.visited() ? timeline.date(standing.lastVisit()) : null));
  }
}
