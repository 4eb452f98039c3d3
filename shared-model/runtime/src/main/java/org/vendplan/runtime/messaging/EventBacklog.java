package org.vendplan.runtime.messaging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.store.BacklogEntry;
import org.vendplan.runtime.store.BacklogStore;
import org.vendplan.runtime.worker.PollingWorker;
import org.vendplan.runtime.worker.WorkQueue;

/**
 * Handles slow, large and early events in the background. Quick ones never queue behind slow ones.
 */
@Singleton
class EventBacklog {
  /** For an early event; about ten minutes in all. */
  private static final int MAX_ATTEMPTS = 125;

  private static final int SLOW_THREADS =
      Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors()));

  @Inject Database database;
  @Inject EventDispatcher dispatcher;
  @Inject EndedJobs endedJobs;
  private final PollingWorker<BacklogEntry> quickWorker =
      new PollingWorker<>("backlog", 1, new BacklogQueue(false));
  private final PollingWorker<BacklogEntry> slowWorker =
      new PollingWorker<>("slow-backlog", SLOW_THREADS, new BacklogQueue(true));

  void add(Event event, String value, Transaction tx) {
    boolean slow = dispatcher.handlerOf(Topic.of(event.getClass())).isSlow();
    tx.insert(new BacklogEntry(event, value, slow));
    tx.afterCommit((slow ? slowWorker : quickWorker)::wake);
  }

  void start(@Observes StartupEvent event) {
    quickWorker.start(database);
    slowWorker.start(database);
  }

  void stop(@Observes ShutdownEvent event) {
    quickWorker.stop();
    slowWorker.stop();
  }

  private final class BacklogQueue implements WorkQueue<BacklogEntry> {
    private final boolean slow;

    BacklogQueue(boolean slow) {
      this.slow = slow;
    }

    @Override
    public Optional<BacklogEntry> claim(Transaction tx) {
      return BacklogStore.claim(slow, tx);
    }

    @Override
    public void process(BacklogEntry entry, Transaction tx) {
      Event event = EventEnvelope.read(entry.value).open(Topic.named(entry.topic).type());
      if (event.job().filter(job -> endedJobs.contains(job, tx)).isEmpty()) {
        dispatcher.handleOnce(event, tx);
      }
      BacklogStore.delete(entry, tx);
    }

    @Override
    public void onFailure(BacklogEntry entry, Throwable failure, Transaction tx) {
      if (failure instanceof EarlyEventException && entry.attempts < MAX_ATTEMPTS) {
        BacklogStore.postpone(entry, tx);
      } else if (BacklogStore.delete(entry, tx) && !(failure instanceof CancellationException)) {
        dispatcher.sendToDeadLetters(Topic.named(entry.topic), entry.value, failure, tx);
      }
    }
  }
}
