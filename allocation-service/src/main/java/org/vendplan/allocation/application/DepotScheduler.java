package org.vendplan.allocation.application;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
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
 * The real clock's side of daily operation. A worker holds a depot's row lock for one step, so
 * replicas share the depots, and each morning happens once.
 */
@Singleton
public class DepotScheduler implements WorkQueue<DepotScheduler.DueDepot> {
  private static final int WORKERS = 2;

  private final Database database;
  private final DepotStepService steps;
  private final OperationClock now;
  private final PollingWorker<DueDepot> worker =
      new PollingWorker<>("depot-scheduler", WORKERS, this);

  /** A depot that needs a step, and the time at which it was found to. */
  public record DueDepot(String id, Instant now) {}

  DepotScheduler(Database database, DepotStepService steps, OperationClock now) {
    this.database = database;
    this.steps = steps;
    this.now = now;
  }

  /** Spares a user the wait for the next look. */
  public void nudge(Transaction tx) {
    tx.afterCommit(worker::wake);
  }

  void start(@Observes StartupEvent event) {
    worker.start(database);
  }

  void stop(@Observes ShutdownEvent event) {
    worker.stop();
  }

  @Override
  public Optional<DueDepot> claim(Transaction tx) {
    Instant instant = now.instant();
    return OperatedDepot.takeDue(instant, tx).map(id -> new DueDepot(id, instant));
  }

  @Override
  public void process(DueDepot due, Transaction tx) {
    OperatedDepot depot = OperatedDepot.lock(due.id(), tx);
    String job = new RealDay.RoutingJob(depot.operation(), true).id();
    LogContext.with(job, depot.name(), null, () -> steps.step(depot, due.now(), tx));
  }

  @Override
  public void onFailure(DueDepot due, Throwable failure, Transaction tx) {
    Log.errorf(failure, "The depot %s is tried again in five minutes", due.id());
    OperatedDepot depot = OperatedDepot.lock(due.id(), tx);
    depot.fail(failure.toString());
    tx.update(depot);
    tx.execute("update depot set rest = now() + interval '5 minutes' where id = $1", depot.id());
    DepotStepService.failWantedDays(depot, tx);
  }
}
