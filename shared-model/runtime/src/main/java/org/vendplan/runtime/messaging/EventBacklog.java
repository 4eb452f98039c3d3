package org.vendplan.runtime.messaging;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;

/**
 * Works off slow and early events. A worker holds its entry's row lock until it commits the result,
 * so replicas share the work, and a crash hands it back at once.
 */
@Singleton
class EventBacklog {
  /** About ten minutes. */
  private static final int MOST_ATTEMPTS = 125;

  private static final int SLOW_WORKERS =
      Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));

  private final Database database;
  private final EventDispatcher handlers;
  private final EndedJobs ended;
  private final Semaphore slowWork = new Semaphore(0);
  private final Semaphore quickWork = new Semaphore(0);
  private volatile boolean stopping;

  EventBacklog(Database database, EventDispatcher handlers, EndedJobs ended) {
    this.database = database;
    this.handlers = handlers;
    this.ended = ended;
  }

  void add(Event event, String value, boolean slow, Transaction tx) {
    tx.insert(new BacklogEntry(event, value, slow));
    tx.afterCommit(signal(slow)::release);
  }

  void start(@Observes StartupEvent event) {
    for (int i = 0; i <= SLOW_WORKERS; i++) {
      boolean slow = i > 0;
      Thread worker = new Thread(() -> work(slow), "backlog-" + i);
      worker.setDaemon(true);
      worker.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private Semaphore signal(boolean slow) {
    return slow ? slowWork : quickWork;
  }

  private void work(boolean slow) {
    // Looks again soon after work, when a postponed entry is likely, and less often when idle.
    long pause = 1000;
    while (!stopping) {
      try {
        if (workOne(slow)) {
          pause = 25;
          continue;
        }
      } catch (RuntimeException e) {
        Log.warnf("The backlog waits: %s", e.getMessage());
      }
      try {
        signal(slow).tryAcquire(pause, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        return;
      }
      pause = Math.min(1000, pause * 2);
    }
  }

  private boolean workOne(boolean slow) {
    List<BacklogEntry> taken = new ArrayList<>();
    try {
      database.run(
          tx -> {
            tx.select(
                    UUID.class,
                    "select id from backlog where slow = $1 and due <= now() order by due limit 1"
                        + " for update skip locked",
                    slow)
                .forEach(id -> tx.find(BacklogEntry.class, id).ifPresent(taken::add));
            taken.forEach(entry -> handle(entry, tx));
          });
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      if (taken.isEmpty() || stopping || failure instanceof DatabaseUnavailableException) {
        throw failure;
      }
      database.run(tx -> settle(taken.get(0), failure, tx));
    }
    return !taken.isEmpty();
  }

  private void handle(BacklogEntry entry, Transaction tx) {
    Event event = EventEnvelope.read(entry.value).open(Topic.named(entry.topic).type());
    if (event.job().filter(job -> ended.contains(job, tx)).isEmpty()) {
      handlers.handle(event, tx);
    }
    remove(entry, tx);
  }

  private void settle(BacklogEntry entry, Throwable failure, Transaction tx) {
    if (failure instanceof EarlyEventException && entry.attempts < MOST_ATTEMPTS) {
      tx.execute(
          "update backlog set attempts = attempts + 1, due = now() + least(5, 0.05 * 2 ^ attempts)"
              + " * interval '1 second' where id = $1",
          entry.id);
    } else if (remove(entry, tx) && !(failure instanceof CancellationException)) {
      handlers.bury(Topic.named(entry.topic), entry.value, failure, tx);
    }
  }

  private static boolean remove(BacklogEntry entry, Transaction tx) {
    return tx.execute("delete from backlog where id = $1", entry.id) == 1;
  }
}
