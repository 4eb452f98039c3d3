package org.vendplan.allocation.application;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.vendplan.allocation.messaging.RoutesBuiltHandler;
import org.vendplan.allocation.operation.day.DayRoutingInput;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DemandAndStockReview;
import org.vendplan.allocation.operation.depot.DepotBookkeeper;
import org.vendplan.allocation.operation.depot.DepotBooks;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Moves a real depot on: a new plan, what the field has reported, and the days that need routes.
 */
@Singleton
class DepotStepService {
  private static final Duration NEXT_TRY = Duration.ofHours(1);

  private final NetworkCatalog networks;
  private final DepotReplanService plans;
  private final LedgerService postings;
  private final Outbox outbox;

  DepotStepService(
      NetworkCatalog networks, DepotReplanService plans, LedgerService postings, Outbox outbox) {
    this.networks = networks;
    this.plans = plans;
    this.postings = postings;
    this.outbox = outbox;
  }

  void step(OperatedDepot depot, Instant now, Transaction tx) {
    VendingOperation operation = OperationStore.find(depot.operation(), tx).orElseThrow();
    Optional<OperatedDepot.Planning> ended = depot.planning();
    ended.ifPresent(planning -> plans.collect(depot, operation, planning, now, tx));
    Optional<DepotState> state = depot.state();
    boolean behind =
        state
            .filter(
                own ->
                    own.stated().equals(operation.network())
                        && own.calendared().policy() == operation.policy())
            .isEmpty();
    Network stated = stated(operation.network(), operation, depot, tx);
    if (!depot.hasAsked(operation) || (behind && ended.isEmpty() && depot.isAwake(now))) {
      DemandAndStockReview review =
          new DemandAndStockReview(
              new JournalStore(operation.name(), tx),
              new DepotClock(new DepotTerritory(stated, depot.name()), now));
      plans.ask(depot, operation, review.estimateDemand(stated, state.orElse(null)), tx);
    } else if (state.isEmpty()) {
      new JournalStore(operation.name(), tx).takeNews(depot.id());
      failWantedDays(depot, tx);
      depot.sleepUntil(now.plus(NEXT_TRY));
    } else {
      if (!behind && ended.isEmpty()) {
        depot.fail(null);
      }
      new Step(operation, depot, state.get(), now, tx).run(ended.isPresent(), behind);
    }
    tx.update(depot);
  }

  /** So that nobody waits for routes that cannot come. */
  static void failWantedDays(OperatedDepot depot, Transaction tx) {
    tx.execute(
        "update depot_day set state = 'FAILED', failure = $2, retry = case when issued then now()"
            + " end where depot = $1 and state = 'WANTED'",
        depot.id(),
        depot.failure().orElse("it has no plan"));
  }

  private Network stated(
      String id, VendingOperation operation, OperatedDepot depot, Transaction tx) {
    return networks.find(id, tx).orElseThrow().forDepot(depot.name(), operation.from());
  }

  /** A step of a depot that has a plan. */
  private final class Step {
    private final VendingOperation operation;
    private final OperatedDepot depot;
    private final Transaction tx;
    private final Instant now;
    private final DepotClock clock;
    private final JournalStore journals;
    private final DemandAndStockReview review;
    private DepotState state;

    Step(
        VendingOperation operation,
        OperatedDepot depot,
        DepotState state,
        Instant now,
        Transaction tx) {
      this.operation = operation;
      this.depot = depot;
      this.state = state;
      this.now = now;
      this.tx = tx;
      clock = new DepotClock(state.territory(), now);
      journals = new JournalStore(operation.name(), tx);
      review = new DemandAndStockReview(journals, clock);
    }

    void run(boolean planned, boolean behind) {
      Optional<LocalDate> news = journals.takeNews(depot.id());
      if (planned || news.isPresent() || depot.isAwake(now)) {
        Network stated = stated(state.stated(), operation, depot, tx);
        Network estimate = review.estimateDemand(stated, state);
        state = state.withEstimate(estimate);
        book(stated, news);
        DispatchDay.agePreviews(depot.id(), tx);
        if (!behind
            && depot.failure().isEmpty()
            && operation.until() == null
            && state.calendared().isOutdated(state.estimate(), clock.today())) {
          plans.ask(depot, operation, estimate, tx);
          return;
        }
      }
      DispatchDay.tidy(depot.id(), clock.firstOpenDay(), tx);
      if (planned) {
        DispatchDay.outdatePreviews(depot.id(), tx);
      }
      if (operation.until() == null) {
        clock
            .dayToIssue(DispatchDay.lastIssued(depot.id(), tx))
            .ifPresent(
                day -> {
                  DispatchDay row = DispatchDay.open(depot.id(), day, tx);
                  row.issue();
                  tx.update(row);
                });
      }
      beginDays(planned);
      depot.sleepUntil(clock.nextWake());
    }

    private void book(Network stated, Optional<LocalDate> news) {
      LocalDate booked = postings.lastBooked(depot, tx).orElse(operation.from());
      LocalDate first =
          news.map(since -> since.minusDays(DepotBookkeeper.CORRECTION_DAYS))
              .filter(booked::isAfter)
              .orElse(booked);
      int day = new PlanTimeline(stated.settings().rhythm()).dayOf(first);
      DepotBooks books =
          new DepotBookkeeper(
                  operation,
                  state,
                  clock,
                  DispatchDay.traces(depot.id(), day - DepotBookkeeper.CORRECTION_DAYS, tx),
                  state.machines().keySet().stream()
                      .flatMap(machine -> state.formerDepots(machine).stream())
                      .distinct()
                      .flatMap(
                          former ->
                              DispatchDay.traces(
                                  OperatedDepot.id(operation.name(), former),
                                  day - DepotBookkeeper.CORRECTION_DAYS,
                                  tx)
                                  .stream())
                      .toList())
              .book(stated, journals, first);
      state = state.withLayoutsInstalled(books.machinesWithNewLayout());
      postings.post(operation, depot, state, books, tx);
      depot.keep(state, DepotOverview.of(state, books));
    }

    /** A preview waits for the issued routes that it builds on. A new plan begins all days anew. */
    private void beginDays(boolean planned) {
      boolean issuing = false;
      for (DispatchDay row : DispatchDay.unfinished(depot.id(), tx)) {
        if (planned && row.stage() == DispatchDay.Stage.ROUTING) {
          row.want();
        }
        if (row.stage() == DispatchDay.Stage.WANTED && (row.isIssued() || !issuing)) {
          begin(row);
        }
        issuing |= row.isIssued() && row.stage() == DispatchDay.Stage.ROUTING;
        tx.update(row);
      }
    }

    private void begin(DispatchDay row) {
      int open = Math.max(clock.firstOpenDay(), DispatchDay.lastIssued(depot.id(), tx) + 1);
      int first =
          row.isIssued()
              ? row.day()
              : Math.min(row.day(), state.territory().timeline().firstWorkingDayFrom(open));
      DayRoutingInput work =
          DayRoutingInput.begin(
              first,
              review.standings(state, row.day()),
              DispatchDay.issuedBefore(depot.id(), first, tx).orElse(null),
              state,
              clock);
      var realDay =
          new RealDay(
              operation.name(),
              depot.name(),
              row.isIssued(),
              depot.nextEdition(),
              state.calendared().network(),
              state.calendared().policy());
      RoutesBuiltHandler.begin(row, realDay, work, outbox, tx);
    }
  }
}
