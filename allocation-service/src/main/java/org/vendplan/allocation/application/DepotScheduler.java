package org.vendplan.allocation.application;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.domain.event.RealDay;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.LogContext;

/**
 * The real clock's side of daily operation. A worker holds a depot's row lock for one step, so
 * replicas share the depots, and each morning happens once.
 */
@Singleton
public class DepotScheduler {
  private static final int WORKERS = 2;

  private final Database database;
  private final DepotStepService steps;
  private final OperationClock now;
  private final Semaphore work = new Semaphore(0);
  private volatile boolean stopping;

  DepotScheduler(Database database, DepotStepService steps, OperationClock now) {
    this.database = database;
    this.steps = steps;
    this.now = now;
  }

  /** Spares a user the wait for the next look. */
  public void nudge(Transaction tx) {
    tx.afterCommit(() -> work.release(Math.max(0, WORKERS - work.availablePermits())));
  }

  void start(@Observes StartupEvent event) {
    for (int i = 0; i < WORKERS; i++) {
      Thread worker = new Thread(this::work, "operator-" + i);
      worker.setDaemon(true);
      worker.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void work() {
    while (!stopping) {
      try {
        if (stepOne()) {
          continue;
        }
      } catch (RuntimeException e) {
        Log.warnf("Daily operation waits: %s", e.getMessage());
      }
      try {
        work.tryAcquire(1, TimeUnit.SECONDS);
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  private boolean stepOne() {
    List<String> taken = new ArrayList<>();
    Instant instant = now.instant();
    try {
      database.run(
          tx ->
              OperatedDepot.takeDue(instant, tx)
                  .ifPresent(
                      id -> {
                        taken.add(id);
                        OperatedDepot depot = OperatedDepot.lock(id, tx);
                        LogContext.with(
                            new RealDay.RoutingJob(depot.operation(), true).id(),
                            depot.name(),
                            null,
                            () -> steps.step(depot, instant, tx));
                      }));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      if (taken.isEmpty() || stopping || failure instanceof DatabaseUnavailableException) {
        throw failure;
      }
      Log.errorf(failure, "The depot %s is tried again in five minutes", taken.get(0));
      database.run(tx -> rest(OperatedDepot.lock(taken.get(0), tx), failure, tx));
    }
    return !taken.isEmpty();
  }

  private static void rest(OperatedDepot depot, Throwable failure, Transaction tx) {
    depot.fail(failure.toString());
    tx.update(depot);
    tx.execute("update depot set rest = now() + interval '5 minutes' where id = $1", depot.id());
    DepotStepService.failWantedDays(depot, tx);
  }
}
