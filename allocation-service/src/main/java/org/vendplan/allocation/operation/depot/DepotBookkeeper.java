package org.vendplan.allocation.operation.depot;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.MachineRecords;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.ledger.CashChecker;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.allocation.operation.ledger.MachineLedgerCalculator;
import org.vendplan.allocation.operation.ledger.MachineOpeningState;
import org.vendplan.allocation.operation.ledger.RoutedVisits;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.ledger.CashCheck;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.formats.results.FigureFormats;

/** Books a depot's days from its machines' journals and its issued routes. */
public final class DepotBookkeeper {
  /** A report can change the days back to the count before it, which is taken to be within this. */
  public static final int CORRECTION_DAYS = 60;

  /** The planner is warned of a gap in the cash for so long. */
  private static final int CASH_WARNING_DAYS = 14;

  private final VendingOperation operation;
  private final DepotPlanState state;
  private final DepotClock clock;
  private final List<DayRouteCosts> issued;

  /** In order of their days, with the routes of the depots that machines have come from. */
  private final List<DayRouteCosts> issuedAnywhere;

  private final RoutedVisits routed;
  private final DepotTerritory territory;
  private final PlanTimeline timeline;
  private final Map<String, MachinePlan> plans;
  private final DepotBookingResult books =
      new DepotBookingResult(
          new TreeMap<>(),
          new HashMap<>(),
          new HashMap<>(),
          new HashSet<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());

  public DepotBookkeeper(
      VendingOperation operation,
      DepotPlanState state,
      DepotClock clock,
      List<DayRouteCosts> issued,
      List<DayRouteCosts> issuedByFormerDepots) {
    this.operation = operation;
    this.state = state;
    this.clock = clock;
    this.issued = issued;
    issuedAnywhere = new ArrayList<>(issued);
    issuedAnywhere.addAll(issuedByFormerDepots);
    issuedAnywhere.sort(comparingInt(DayRouteCosts::day));
    routed = RoutedVisits.of(issuedAnywhere, clock.firstOpenDay());
    territory = state.territory();
    timeline = territory.timeline();
    plans = state.plans();
  }

  /**
   * Books the days from {@code first} to today, or to the day on which the operation stopped.
   *
   * @param removed the machines that have left the network, and whose books this depot keeps
   */
  public DepotBookingResult book(
      Network stated, List<RemovedMachine> removed, JournalLookup journals, LocalDate first) {
    LocalDate today = clock.now().toLocalDate();
    LocalDateTime tonight = today.atTime(LocalTime.MAX);
    LocalDate from = firstDateToRead(first, today);
    LocalDate until = requireNonNullElse(operation.until(), today);
    int lastDay = Math.min(clock.today(), timeline.dayOf(until));
    Map<String, Set<Integer>> visitDays = new HashMap<>();
    int firstDay = Math.max(1, timeline.dayOf(first));
    List<String> unreported = new ArrayList<>();
    List<String> withCashGaps = new ArrayList<>();
    for (Machine machine : stated.machines()) {
      MachineOpeningState opening = state.setupOf(machine.name()).start();
      MachineRecords journal = journals.since(machine.name(), from);
      var facts =
          JournalLookup.factsOf(journal, stated, machine.name(), tonight, books.warnings()::add);
      if (cashChecker(machine.name(), opening, journal)
          .checks(today.minusDays(CASH_WARNING_DAYS), today)
          .stream()
          .anyMatch(CashCheck::hasGap)) {
        withCashGaps.add(machine.name());
      }
      var history = new MachineHistory(territory, machine.name(), opening, facts, routed);
      visitDays.put(machine.name(), history.visitDays());
      if (!operation.isAbsorbed(machine.name())) {
        bookDays(territory, machine, opening, history, firstDay, lastDay);
      }
      addStatus(machine.name(), history);
      if (history.isRefilledUnreported()) {
        unreported.add(machine.name());
      }
    }
    warnOfUnreportedRefills(unreported);
    warnOfCashGaps(withCashGaps);
    for (RemovedMachine gone : removed) {
      Machine machine = gone.machine();
      DepotTerritory alone = territoryOf(gone);
      var facts = journals.facts(stated, machine.name(), from, tonight, warning -> {});
      var history = new MachineHistory(alone, machine.name(), gone.start(), facts, routed);
      visitDays.put(machine.name(), history.visitDays());
      bookDays(alone, machine, gone.start(), history, firstDay, lastDay);
    }
    // The routes may have had machines that have left the depot since.
    Function<String, Set<Integer>> visitsOfFormer =
        name -> {
          var facts = journals.facts(stated, name, from, tonight, warning -> {});
          return new MachineHistory(
                  territory, name, new MachineOpeningState(1, Map.of(), 1), facts, routed)
              .visitDays();
        };
    for (DayRouteCosts routes : issued) {
      Predicate<String> visited =
          name -> visitDays.computeIfAbsent(name, visitsOfFormer).contains(routes.day());
      books.transportCosts().put(timeline.date(routes.day()), routes.drivenCost(visited));
    }
    return books;
  }

  /**
   * By product, the days from one date to another, at the depot's machines and the removed ones
   * that it keeps.
   */
  public Map<String, ProductAccount> bookProducts(
      List<RemovedMachine> removed, JournalLookup journals, LocalDate first, LocalDate last) {
    LocalDate today = clock.now().toLocalDate();
    Map<String, ProductAccount> accounts = new TreeMap<>();
    forEachMachine(
        removed,
        (its, machine, opening) -> {
          var facts =
              journals.facts(
                  state.estimate(),
                  machine.name(),
                  firstDateToRead(first, today),
                  today.atTime(LocalTime.MAX),
                  warning -> {});
          var calculator =
              calculatorFor(
                  its, machine, new MachineHistory(its, machine.name(), opening, facts, routed));
          first
              .datesUntil(last.plusDays(1))
              .filter(date -> !date.isAfter(today))
              .flatMap(
                  date ->
                      calculator
                          .bookProducts(date, operation.tariffOf(machine.name(), date))
                          .stream())
              .forEach(account -> accounts.merge(account.product(), account, ProductAccount::plus));
        });
    return accounts;
  }

  /** The collections from one date to another, at the same machines. */
  public List<CashCheck> checkCash(
      List<RemovedMachine> removed, JournalLookup journals, LocalDate first, LocalDate last) {
    LocalDate from = firstDateToRead(first, clock.now().toLocalDate());
    List<CashCheck> checks = new ArrayList<>();
    forEachMachine(
        removed,
        (its, machine, opening) ->
            checks.addAll(
                cashChecker(machine.name(), opening, journals.since(machine.name(), from))
                    .checks(first, last)));
    return checks;
  }

  private interface MachineWork {
    void doFor(DepotTerritory its, Machine machine, MachineOpeningState opening);
  }

  private void forEachMachine(List<RemovedMachine> removed, MachineWork work) {
    state.estimate().machines().stream()
        .filter(machine -> !operation.isAbsorbed(machine.name()))
        .forEach(machine -> work.doFor(territory, machine, state.setupOf(machine.name()).start()));
    removed.forEach(gone -> work.doFor(territoryOf(gone), gone.machine(), gone.start()));
  }

  private static LocalDate firstDateToRead(LocalDate firstToBook, LocalDate today) {
    return Collections.min(
        List.of(
            firstToBook.minusDays(CORRECTION_DAYS), today.minusDays(RecordValidator.HISTORY_DAYS)));
  }

  private DepotTerritory territoryOf(RemovedMachine gone) {
    Machine machine = gone.machine().withPins(PinnedChoices.NONE);
    return new DepotTerritory(state.estimate().withMachines(List.of(machine)), machine.depot());
  }

  private CashChecker cashChecker(
      String machine, MachineOpeningState opening, MachineRecords journal) {
    return new CashChecker(
        journal,
        timeline.date(opening.day()).atStartOfDay(),
        date -> operation.tariffOf(machine, date));
  }

  private void warnOfCashGaps(List<String> machines) {
    if (!machines.isEmpty()) {
      books
          .warnings()
          .add(
              "cash collected in the last "
                  + CASH_WARNING_DAYS
                  + " days differs from what these machines took; see 'vendplan cash': "
                  + FigureFormats.firstNames(machines));
    }
  }

  private MachineLedgerCalculator calculatorFor(
      DepotTerritory its, Machine machine, MachineHistory history) {
    Set<Integer> layoutChangeDays =
        issuedAnywhere.stream()
            .filter(routes -> routes.changes().containsKey(machine.name()))
            .map(DayRouteCosts::day)
            .collect(toSet());
    return new MachineLedgerCalculator(its, history, machine, layoutChangeDays);
  }

  private void warnOfUnreportedRefills(List<String> machines) {
    if (!machines.isEmpty()) {
      books
          .warnings()
          .add(
              "sales beyond the stock show refills that no driver has reported, so these machines"
                  + " are taken to be filled to their usual levels at each routed visit; record the"
                  + " visits, or correct their layouts: "
                  + FigureFormats.firstNames(machines));
    }
  }

  private void bookDays(
      DepotTerritory its,
      Machine machine,
      MachineOpeningState opening,
      MachineHistory history,
      int firstDay,
      int lastDay) {
    MachineLedgerCalculator calculator = calculatorFor(its, machine, history);
    for (int day = firstDay; day <= lastDay; day++) {
      LocalDate date = timeline.date(day);

      var ledgers = books.machineLedgers().computeIfAbsent(date, key -> new TreeMap<>());
      var ledger = calculator.book(date, operation.tariffOf(machine.name(), date));
      ledgers.put(machine.name(), ledger);
      if (!opening.isInNetworkOn(day)) {
        books.absentMachines().computeIfAbsent(date, key -> new HashSet<>()).add(machine.name());
      }
    }
  }

  private void addStatus(String name, MachineHistory history) {
    MachineLayouts layouts = state.setupOf(name).layouts();
    NavigableSet<Integer> visitDays = history.visitDays();
    if (layouts.accepted().filter(proposal -> isCarriedOut(proposal, visitDays)).isPresent()) {
      books.machinesWithNewLayout().add(name);
      layouts = layouts.installingTarget();
    }
    Machine machine = territory.market(name).machine();
    MachinePlan plan = plans.get(name);
    int interval = plan == null ? 0 : (int) plan.intervalDays();
    Map<String, Integer> layout = layouts.installed();
    var known = history.knownState(machine, interval, layout.keySet(), clock.minute());
    Stream<DayRouteCosts> withStop = issued.stream().filter(routes -> routes.hasStopAt(name));
    boolean missed = withStop.anyMatch(routes -> visitDays.ceiling(routes.day()) == null);
    MachineLayoutsAndPins setup = state.setupOf(name).with(layouts);
    var risk = StockoutRisk.of(territory, setup, plan, known, clock.firstOpenDay(), missed);
    books.stockoutRisks().add(risk);
    LocalDate lastVisit = known.visited() ? timeline.date(known.lastVisit()) : null;
    String depot = territory.depot().name();
    var status =
        new MachineStatus(
            name,
            depot,
            machine.demand(),
            layout,
            known.stock(),
            known.seen(),
            lastVisit,
            layouts.installedSlots(),
            layouts.isAssumed() ? Boolean.TRUE : null);
    books.machines().add(status);
  }

  /**
   * Whether the machine was visited since this change was put on a route. A different change on a
   * later route undoes it, because the same proposal may have been carried out once before.
   */
  private boolean isCarriedOut(LayoutProposal change, NavigableSet<Integer> visitDays) {
    boolean done = false;
    for (DayRouteCosts routes : issuedAnywhere) {
      String carried = routes.changes().get(change.machine());
      if (carried != null) {
        done = carried.equals(change.id()) && (done || visitDays.ceiling(routes.day()) != null);
      }
    }
    return done;
  }
}
