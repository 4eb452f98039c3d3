package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.vendplan.allocation.operation.day.DayState;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.day.IssuedRoutes;
import org.vendplan.allocation.operation.day.MachineStatesForRouting;
import org.vendplan.allocation.operation.day.SlotVisitPlanner;
import org.vendplan.allocation.operation.depot.CalendarBasis;
import org.vendplan.allocation.operation.depot.DemandAndStockReview;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.operation.SlotsAtStop;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Produces a real day's routes, in the order of the methods: picks the day, starts it, lists the
 * due machines and stores routing's answer. It uses the same topics as a simulated day.
 */
@Singleton
public class RealMorningService {
  @Inject NetworkCatalog networks;
  @Inject DepotRepository depots;
  @Inject DayRepository days;
  @Inject JournalRepository journals;
  @Inject DepotScheduler scheduler;
  @Inject Outbox outbox;

  /** Issues the day whose time has come, and wants again what failed or has a new plan. */
  void chooseDaysToRoute(
      OperatedDepot depot,
      VendingOperation operation,
      DepotClock clock,
      boolean newPlan,
      Transaction tx) {
    String id = depot.id();
    days.deletePreviewsBefore(id, clock.firstOpenDay(), tx);
    days.change(days.lockDueForRetry(id, tx), day -> day.retry(clock.firstOpenDay()), tx);
    if (newPlan) {
      routePreviewsAgain(depot, tx);
      days.change(lockInState(depot, DayState.ROUTING, tx), DispatchDay::want, tx);
    }
    OptionalInt due = dayToIssue(depot, operation, clock, tx);
    if (due.isPresent()) {
      days.change(List.of(days.lockOrCreate(id, due.getAsInt(), tx)), DispatchDay::issue, tx);
    }
  }

  OptionalInt dayToIssue(
      OperatedDepot depot, VendingOperation operation, DepotClock clock, Transaction tx) {
    return operation.isRunning()
        ? clock.dayToIssue(days.lastIssued(depot.id(), tx))
        : OptionalInt.empty();
  }

  /** Begins each wanted day. A preview waits for the issued routes that it builds on. */
  void startRouting(OperatedDepot depot, DepotPlanState state, DepotClock clock, Transaction tx) {
    var review =
        new DemandAndStockReview(
            journals.of(depot.operation(), tx),
            clock,
            days.recentRouteCosts(depot.id(), clock, tx));
    boolean issuing = false;
    for (DispatchDay day : days.lockUnfinished(depot.id(), tx)) {
      if (day.state() == DayState.WANTED && (day.isIssued() || !issuing)) {
        int first =
            day.isIssued()
                ? day.day()
                : Math.min(day.day(), nextDayToIssue(depot, state, clock, tx));
        IssuedRoutes last =
            days.lastDispatchedBefore(depot.id(), first, tx).flatMap(IssuedRoutes::of).orElse(null);
        MachineStatesForRouting input =
            MachineStatesForRouting.begin(
                first, review.standings(state, day.day()), last, state, clock);
        CalendarBasis basis = state.calendarBasis();
        var edition =
            new RealDay(
                depot.operation(),
                depot.name(),
                day.isIssued(),
                depot.nextEdition(),
                basis.network(),
                basis.policy());
        publishDayBegan(day, edition, input, state.territory(), tx);
      }
      issuing |= day.isIssued() && day.state() == DayState.ROUTING;
    }
  }

  /** Answers a real day's beginning with its due machines, for routing. */
  public void listDueMachines(RealDay edition, DayBegan morning, Transaction tx) {
    int number = morning.day();
    ifLatestEdition(
        edition,
        tx,
        (state, day) -> {
          Map<String, Integer> fleet = day.amendment().fleet();
          boolean shortOfVans = number == day.day() && !fleet.isEmpty();
          DepotTerritory territory =
              shortOfVans ? state.territory().withFleetLimits(fleet) : state.territory();
          List<KnownMachineState> machines = requireNonNull(morning.standings());
          var slots = new SlotVisitPlanner(state, territory, day.routingInput());
          List<RefillOrder> refills =
              DueMachineSelector.refills(
                      territory, state.plan(), machines, edition.policy(), number)
                  .stream()
                  .map(slots::packedForChanges)
                  .toList();
          List<UsualRound> rounds = state.plan().roundsOn(number);
          outbox.publish(
              new MachinesDue(edition, number, refills, rounds, shortOfVans ? fleet : null), tx);
        });
  }

  /** Stores the day's routes. Those of a day on the way to a preview begin the next such day. */
  public void storeRoutes(RealDay edition, RoutesBuilt built, Transaction tx) {
    DailyDispatch dispatch = built.dispatch();
    ifLatestEdition(
        edition,
        tx,
        (state, day) -> {
          DepotTerritory territory = networks.territory(edition.network(), edition.depot(), tx);
          MachineStatesForRouting input = day.routingInput();
          if (built.day() < day.day()) {
            int next =
                Math.min(day.day(), territory.timeline().firstWorkingDayFrom(built.day() + 1));
            publishDayBegan(
                day, edition, input.after(dispatch, state, next), state.territory(), tx);
            return;
          }
          Map<String, List<CompartmentChange>> moves = new TreeMap<>();
          Map<String, String> proposalIds = new TreeMap<>();
          for (LayoutProposal change : input.layoutChanges(dispatch, state).values()) {
            moves.put(change.machine(), change.moves());
            proposalIds.put(change.machine(), change.id());
          }
          List<String> failing = input.failingVisits(state.territory());
          Map<String, SlotsAtStop> slots =
              new SlotVisitPlanner(state, state.territory(), input).visitsOf(dispatch);
          var routes =
              new DepotDayRoutes(
                  edition.depot(),
                  territory.timeline().date(day.day()),
                  day.isIssued(),
                  day.edition(),
                  edition.network(),
                  dispatch,
                  moves,
                  day.amendment(),
                  List.copyOf(input.missed().keySet()),
                  failing.isEmpty() ? null : failing,
                  slots.isEmpty() ? null : slots);
          day.finish(routes, DayRouteCosts.of(day.day(), dispatch, territory, proposalIds));
          days.save(day, tx);
          scheduler.wakeAfterCommit(tx);
        });
  }

  /** After a change of plan, layout or pins. */
  void routePreviewsAgain(OperatedDepot depot, Transaction tx) {
    days.change(days.lockPreviews(depot.id(), tx), DispatchDay::want, tx);
  }

  /** After new reports. A stale preview is routed again when somebody looks at it. */
  void markPreviewsStale(OperatedDepot depot, Transaction tx) {
    days.change(days.lockFreshPreviews(depot.id(), tx), DispatchDay::markStale, tx);
  }

  /** For a depot that cannot go on, so that nobody waits for routes that will not come. */
  void failWantedDays(OperatedDepot depot, Transaction tx) {
    String cause = depot.failure().orElse("it has no plan");
    List<DispatchDay> wanted = lockInState(depot, DayState.WANTED, tx);
    days.change(wanted, day -> day.failBeforeRouting(cause, Instant.now()), tx);
  }

  private int nextDayToIssue(
      OperatedDepot depot, DepotPlanState state, DepotClock clock, Transaction tx) {
    int firstUnissued = Math.max(clock.firstOpenDay(), days.lastIssued(depot.id(), tx) + 1);
    return state.territory().timeline().firstWorkingDayFrom(firstUnissued);
  }

  private void publishDayBegan(
      DispatchDay day,
      RealDay edition,
      MachineStatesForRouting input,
      DepotTerritory territory,
      Transaction tx) {
    MachineStatesForRouting amended = day.startRouting(edition.edition(), input);
    days.save(day, tx);
    outbox.publish(new DayBegan(edition, amended.day(), amended.routableMachines(territory)), tx);
  }

  private List<DispatchDay> lockInState(OperatedDepot depot, DayState state, Transaction tx) {
    return days.lockUnfinished(depot.id(), tx).stream()
        .filter(day -> day.state() == state)
        .toList();
  }

  /** The depot is read before the day is locked: a newer state comes with a newer edition. */
  private void ifLatestEdition(
      RealDay edition, Transaction tx, BiConsumer<DepotPlanState, DispatchDay> work) {
    Optional<OperatedDepot> depot =
        depots.find(OperatedDepot.id(edition.operation(), edition.depot()), tx);
    days.lockRouting(edition, tx)
        .ifPresent(day -> work.accept(depot.flatMap(OperatedDepot::state).orElseThrow(), day));
  }
}
