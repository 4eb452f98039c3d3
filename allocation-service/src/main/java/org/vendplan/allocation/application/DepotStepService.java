package org.vendplan.allocation.application;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.vendplan.allocation.operation.depot.DemandAndStockReview;
import org.vendplan.allocation.operation.depot.DepotBookingResult;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * One step of a depot in operation: it adopts or requests a plan, works in the latest reports, and
 * starts the morning.
 */
@Singleton
class DepotStepService {
  private static final Duration RETRY_WITHOUT_PLAN = Duration.ofHours(1);

  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject JournalRepository journals;
  @Inject DepotReplanService replanning;
  @Inject LedgerBookingService ledger;
  @Inject RealMorningService mornings;

  /** A depot whose plan job is still running is due only for a morning that can wait no longer. */
  void step(OperatedDepot depot, Instant now, Transaction tx) {
    VendingOperation operation = operations.get(depot.operation(), tx);
    DepotPlanState earlier = depot.state().orElse(null);
    if (earlier != null && replanning.isAwaitingPlan(depot, tx)) {
      followPlan(depot, operation, earlier, earlier, false, now, tx);
      depots.save(depot, tx);
      return;
    }
    boolean planningEnded = replanning.adoptPendingPlan(depot, operation, now, tx);
    DepotPlanState state = planningEnded ? depot.state().orElse(null) : earlier;
    boolean hasCurrentPlan = state != null && state.isPlannedFor(operation);
    boolean retryPlanning = !hasCurrentPlan && !planningEnded && depot.isAwake(now);

    if (!depot.hasRequestedPlanFor(operation) || retryPlanning) {
      Network stated = depotsPart(operation.network(), operation, depot, tx);
      var clock = new DepotClock(new DepotTerritory(stated, depot.name()), now);
      var review = new DemandAndStockReview(journals.of(operation.name(), tx), clock);
      replanning.requestPlan(depot, operation, review.estimateDemand(stated, state), tx);
    } else if (state == null) {
      // Its first plan failed. Without a plan there is nothing to book or to route.
      journals.takeEarliestChange(depot.id(), tx);
      mornings.failWantedDays(depot, tx);
      depot.sleepUntil(now.plus(RETRY_WITHOUT_PLAN));
    } else {
      if (hasCurrentPlan && !planningEnded) {
        depot.setFailure(null);
      }
      followPlan(
          depot, operation, requireNonNullElse(earlier, state), state, planningEnded, now, tx);
    }
    depots.save(depot, tx);
  }

  private void followPlan(
      OperatedDepot depot,
      VendingOperation operation,
      DepotPlanState earlier,
      DepotPlanState planned,
      boolean planningEnded,
      Instant now,
      Transaction tx) {
    DepotPlanState state = planned;
    var clock = new DepotClock(state.territory(), now);
    Optional<LocalDate> changedSince = journals.takeEarliestChange(depot.id(), tx);
    if (changedSince.isPresent() && depot.pendingPlan().isPresent()) {
      // The reports may be of machines that only the next plan has.
      journals.noteChange(depot.id(), changedSince.orElseThrow(), Duration.ZERO, tx);
    }
    if (planningEnded || changedSince.isPresent() || depot.isAwake(now)) {
      Network stated = depotsPart(state.statedNetwork(), operation, depot, tx);
      Network estimate = state.estimate().withRoads(stated.roads());
      // A night's reports come after midnight, so an estimate without any waits for the morning.
      boolean neededForRoutes =
          mornings.dayToIssue(depot, operation, clock, tx).isPresent()
              && !state.isForecastUpToDate(clock);
      if (planningEnded || changedSince.isPresent() || neededForRoutes) {
        var review = new DemandAndStockReview(journals.of(operation.name(), tx), clock);
        estimate = review.estimateDemand(stated, state);
        state = state.withEstimate(estimate);
      }

      DepotBookingResult books =
          ledger.book(depot, operation, earlier, state, stated, changedSince, clock, tx);
      state = state.withLayoutsInstalled(books.machinesWithNewLayout());
      depot.setState(state, DepotOverview.of(state, books));
      mornings.markPreviewsStale(depot, tx);

      boolean mayReplan =
          operation.isRunning()
              && state.isPlannedFor(operation)
              && depot.failure().isEmpty()
              && depot.pendingPlan().isEmpty();
      if (mayReplan && state.calendarBasis().isOutdated(state.estimate(), clock.today())) {
        replanning.requestPlan(depot, operation, estimate, tx);
        return;
      }
    }
    mornings.chooseDaysToRoute(depot, operation, clock, planningEnded, tx);
    mornings.startRouting(depot, state, clock, tx);
    depot.sleepUntil(clock.nextWake());
  }

  private Network depotsPart(
      String networkId, VendingOperation operation, OperatedDepot depot, Transaction tx) {
    return networks.get(networkId, tx).forDepot(depot.name(), operation.from());
  }
}
