package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.vendplan.allocation.operation.Bookkeeper;
import org.vendplan.allocation.operation.Books;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DayWork;
import org.vendplan.allocation.operation.DepotClock;
import org.vendplan.allocation.operation.DepotState;
import org.vendplan.allocation.operation.Overview;
import org.vendplan.allocation.operation.Review;
import org.vendplan.allocation.store.DayRow;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.Operations;
import org.vendplan.allocation.store.Postings;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/**
 * Moves a real depot on: a new plan, what the field has reported, and the days that need routes.
 */
@Singleton
class DepotSteps {
  private static final Duration NEXT_TRY = Duration.ofHours(1);

  private final Networks networks;
  private final DepotPlans plans;
  private final Postings postings;
  private final Outbox outbox;

  DepotSteps(Networks networks, DepotPlans plans, Postings postings, Outbox outbox) {
    this.networks = networks;
    this.plans = plans;
    this.postings = postings;
    this.outbox = outbox;
  }

  void step(DepotRow depot, Instant now, Transaction tx) {
    Business operation = Operations.find(depot.operation(), tx).orElseThrow();
    Optional<DepotRow.Planning> ended = depot.planning();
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
      Review review =
          new Review(
              new JournalStore(operation.name(), tx),
              new DepotClock(new Territory(stated, depot.name()), now));
      plans.ask(depot, operation, review.estimate(stated, state.orElse(null)), tx);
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
  static void failWantedDays(DepotRow depot, Transaction tx) {
    tx.execute(
        "update depot_day set state = 'FAILED', failure = $2, retry = case when issued then now()"
            + " end where depot = $1 and state = 'WANTED'",
        depot.id(),
        depot.failure().orElse("it has no plan"));
  }

  private Network stated(String id, Business operation, DepotRow depot, Transaction tx) {
    return networks.find(id, tx).orElseThrow().only(depot.name(), operation.from());
  }

  /** A step of a depot that has a plan. */
  private final class Step {
    private final Business operation;
    private final DepotRow depot;
    private final Transaction tx;
    private final Instant now;
    private final DepotClock clock;
    private final JournalStore journals;
    private final Review review;
    private DepotState state;

    Step(Business operation, DepotRow depot, DepotState state, Instant now, Transaction tx) {
      this.operation = operation;
      this.depot = depot;
      this.state = state;
      this.now = now;
      this.tx = tx;
      clock = new DepotClock(state.territory(), now);
      journals = new JournalStore(operation.name(), tx);
      review = new Review(journals, clock);
    }

    void run(boolean planned, boolean behind) {
      Optional<LocalDate> news = journals.takeNews(depot.id());
      if (planned || news.isPresent() || depot.isAwake(now)) {
        Network stated = stated(state.stated(), operation, depot, tx);
        Network estimate = review.estimate(stated, state);
        state = state.reestimated(estimate);
        book(stated, news);
        DayRow.agePreviews(depot.id(), tx);
        if (!behind
            && depot.failure().isEmpty()
            && operation.until() == null
            && state.calendared().isOutdated(state.estimate(), clock.today())) {
          plans.ask(depot, operation, estimate, tx);
          return;
        }
      }
      DayRow.tidy(depot.id(), clock.current(), tx);
      if (planned) {
        DayRow.outdatePreviews(depot.id(), tx);
      }
      if (operation.until() == null) {
        clock
            .dueDay(DayRow.lastIssued(depot.id(), tx))
            .ifPresent(
                day -> {
                  DayRow row = DayRow.open(depot.id(), day, tx);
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
          news.map(since -> since.minusDays(Bookkeeper.REACH_DAYS))
              .filter(booked::isAfter)
              .orElse(booked);
      int day = new Timeline(stated.settings().rhythm()).dayOf(first);
      Books books =
          new Bookkeeper(
                  operation,
                  state,
                  clock,
                  DayRow.traces(depot.id(), day - Bookkeeper.REACH_DAYS, tx),
                  state.machines().keySet().stream()
                      .flatMap(machine -> state.formerDepots(machine).stream())
                      .distinct()
                      .flatMap(
                          former ->
                              DayRow.traces(
                                  DepotRow.id(operation.name(), former),
                                  day - Bookkeeper.REACH_DAYS,
                                  tx)
                                  .stream())
                      .toList())
              .book(stated, journals, first);
      state = state.installed(books.changed());
      postings.post(operation, depot, state, books, tx);
      depot.keep(state, Overview.of(state, books));
    }

    /** A preview waits for the issued routes that it builds on. A new plan begins all days anew. */
    private void beginDays(boolean planned) {
      boolean issuing = false;
      for (DayRow row : DayRow.unfinished(depot.id(), tx)) {
        if (planned && row.stage() == DayRow.Stage.ROUTING) {
          row.want();
        }
        if (row.stage() == DayRow.Stage.WANTED && (row.isIssued() || !issuing)) {
          begin(row);
        }
        issuing |= row.isIssued() && row.stage() == DayRow.Stage.ROUTING;
        tx.update(row);
      }
    }

    private void begin(DayRow row) {
      int open = Math.max(clock.current(), DayRow.lastIssued(depot.id(), tx) + 1);
      int first =
          row.isIssued()
              ? row.day()
              : Math.min(row.day(), state.territory().timeline().workingDayFrom(open));
      DayWork work =
          DayWork.begin(
              first,
              review.standings(state, row.day()),
              DayRow.issuedBefore(depot.id(), first, tx).orElse(null),
              state,
              clock);
      Trial trial =
          new Trial(
              Trial.runOf(operation.name(), row.isIssued()),
              state.calendared().network(),
              state.calendared().policy(),
              depot.nextEdition(),
              depot.name());
      RealDays.begin(row, trial, work, outbox, tx);
    }
  }
}
