package org.vendplan.allocation.application;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.domain.event.RealDay;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.LogContext;
import org.vendplan.runtime.worker.PollingWorker;
import org.vendplan.runtime.worker.WorkQueue;

/**
 * Finds the depots that have a step to take. A worker holds a depot's row lock for one step, so
 * replicas share the depots, and each morning happens once.
 */
@ApplicationScoped
class DepotScheduler implements WorkQueue<DepotScheduler.DueDepot> {
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(5);

  @Inject Database database;
  @Inject DepotRepository depots;
  @Inject DepotStepService steps;
  @Inject RealMorningService mornings;
  @Inject OperationClock clock;

  private final PollingWorker<DueDepot> worker = new PollingWorker<>("depot-scheduler", 2, this);

  /** A locked depot, and the time at which it was found due. */
  record DueDepot(OperatedDepot depot, Instant now) {}

  void start(@Observes StartupEvent event) {
    worker.start(database);
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  /** Wakes the workers once the transaction commits, so they need not wait for their next poll. */
  void wakeAfterCommit(Transaction tx) {
    tx.afterCommit(worker::wake);
  }

  @Override
  public Optional<DueDepot> claim(Transaction tx) {
    Instant now = clock.now();
    return depots.claimDue(now, tx).map(depot -> new DueDepot(depot, now));
  }

  @Override
  public void process(DueDepot due, Transaction tx) {
    String job = new RealDay.RoutingJob(due.depot.operation(), true).id();
    LogContext.with(job, due.depot.name(), null, () -> steps.step(due.depot, due.now, tx));
  }

  @Override
  public void onFailure(DueDepot due, Throwable failure, Transaction tx) {
    Log.errorf(failure, "The depot %s is tried again in five minutes", due.depot.id());
    OperatedDepot depot = depots.lock(due.depot.id(), tx);
    depot.setFailure(failure.toString());
    depots.save(depot, tx);
    depots.pause(depot.id(), PAUSE_AFTER_FAILURE, tx);
    mornings.failWantedDays(depot, tx);
  }
}
