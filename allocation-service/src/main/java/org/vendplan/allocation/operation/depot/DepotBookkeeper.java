package org.vendplan.allocation.operation.depot;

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
import org.vendplan.allocation.operation.journal.JournalSource;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.ledger.DatedPriceList;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.allocation.operation.ledger.MachineLedgerCalculator;
import org.vendplan.allocation.operation.ledger.MachineOpeningState;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;

/** Books a depot's days from its journals and its issued routes. */
public final class DepotBookkeeper {
  /**
   * A new report can change the days back to the count before it, which is taken to be within this.
   */
  public static final int CORRECTION_DAYS = 60;

  private final VendingOperation operation;
  private final DepotState state;
  private final DepotClock clock;
  private final List<DayRouteCosts> traces;
  private final List<DayRouteCosts> allTraces;
  private final DepotTerritory territory;
  private final PlanTimeline timeline;
  private final Map<String, MachinePlan> plans;
  private final DepotBooks books =
      new DepotBooks(
          new TreeMap<>(),
          new HashMap<>(),
          new HashSet<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());

  /** {@code former} has the routes of the depots that its machines have come from. */
  public DepotBookkeeper(
      VendingOperation operation,
      DepotState state,
      DepotClock clock,
      List<DayRouteCosts> traces,
      List<DayRouteCosts> former) {
    allTraces =
        Stream.concat(traces.stream(), former.stream())
            .sorted(Comparator.comparingInt(DayRouteCosts::day))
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
  public DepotBooks book(Network stated, JournalSource journals, LocalDate first) {
    LocalDate today = clock.now().toLocalDate();
    int last =
        Math.min(clock.today(), timeline.dayOf(requireNonNullElse(operation.until(), today)));
    LocalDate from =
        Collections.min(
            List.of(
                first.minusDays(CORRECTION_DAYS), today.minusDays(RecordValidator.HISTORY_DAYS)));
    Map<String, Set<Integer>> visits = new HashMap<>();
    for (Machine machine : stated.machines()) {
      MachineOpeningState start = state.setupOf(machine.name()).start();
      MachineHistory history =
          new MachineHistory(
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
            new MachineHistory(
                    territory,
                    new MachineOpeningState(1, Map.of(), 1),
                    journals.facts(stated, machine, from, today.atTime(LocalTime.MAX), note -> {}))
                .visitDays();
    traces.forEach(
        trace ->
            books
                .transportCosts()
                .put(
                    timeline.date(trace.day()),
                    trace.drivenCost(
                        machine ->
                            visits
                                .computeIfAbsent(machine, visitsOfFormer)
                                .contains(trace.day()))));
    return books;
  }

  private void bookDays(Machine machine, MachineHistory history, int first, int last) {
    MachineLedgerCalculator accounts =
        new MachineLedgerCalculator(
            territory,
            history,
            machine,
            allTraces.stream()
                .filter(trace -> trace.changes().containsKey(machine.name()))
                .map(DayRouteCosts::day)
                .collect(Collectors.toSet()));
    for (int day = first; day <= last; day++) {
      LocalDate date = timeline.date(day);
      books
          .machineLedgers()
          .computeIfAbsent(date, key -> new TreeMap<>())
          .put(
              machine.name(),
              accounts.on(
                  date,
                  DatedPriceList.inForceOn(date, operation.tariffs()).costs(),
                  product -> operation.product(product, date)));
    }
  }

  /** The same moves may have been made before, and undone by another change since. */
  private boolean isMade(LayoutProposal change, NavigableSet<Integer> visitDays) {
    boolean made = false;
    for (DayRouteCosts trace : allTraces) {
      String routed = trace.changes().get(change.machine());
      if (routed != null) {
        made = routed.equals(change.id()) && (made || visitDays.ceiling(trace.day()) != null);
      }
    }
    return made;
  }

  private void noteStatus(String name, MachineHistory history) {
    MachineLayouts layouts = state.setupOf(name).layouts();
    NavigableSet<Integer> visitDays = history.visitDays();
    if (layouts.accepted().filter(proposal -> isMade(proposal, visitDays)).isPresent()) {
      books.machinesWithNewLayout().add(name);
      layouts = layouts.installing(layouts.target());
    }
    MachineMarket market = territory.market(name);
    MachinePlan plan = plans.get(name);
    KnownMachineState standing =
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
        .stockoutRisks()
        .add(
            StockoutRisk.of(
                territory,
                state.setupOf(name).with(layouts),
                plan,
                standing,
                clock.firstOpenDay(),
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
