package org.vendplan.runtime.messaging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.store.BacklogEntry;
import org.vendplan.runtime.store.BacklogLane;
import org.vendplan.runtime.store.BacklogStore;
import org.vendplan.runtime.worker.PollingWorker;
import org.vendplan.runtime.worker.WorkQueue;

/**
 * Handles slow, large and early events in the background. Each {@link BacklogLane} has workers of
 * its own, so that nothing queues behind longer work.
 */
@Singleton
class EventBacklog {
  /** For an early event; about ten minutes in all. */
  private static final int MAX_ATTEMPTS = 125;

  @Inject Database database;
  @Inject EventDispatcher dispatcher;
  @Inject EndedJobs endedJobs;
  private final Map<BacklogLane, PollingWorker<BacklogEntry>> workers =
      new EnumMap<>(BacklogLane.class);

  /** A container without a CPU limit sees all of its node's cores, so the number can be set. */
  EventBacklog(
      @ConfigProperty(name = "vendplan.workers") Optional<Integer> stated,
      @ConfigProperty(name = "mp.messaging.incoming.inbox.topics") List<String> topics) {
    int threads =
        stated.orElse(Math.max(2, Math.min(8, Runtime.getRuntime().availableProcessors())));
    if (threads < 1) {
      throw new IllegalStateException("VENDPLAN_WORKERS must be 1 or more");
    }
    addLane(BacklogLane.QUICK, "backlog", 1);
    addLane(BacklogLane.SLOW, "slow-backlog", threads);
    addLane(
        BacklogLane.SEARCHES,
        "searches",
        topics.contains(Topic.SEARCH_REQUESTS.toString()) ? threads : 0);
  }

  void add(Event event, String value, Transaction tx) {
    Topic topic = Topic.of(event.getClass());
    boolean slow = dispatcher.handlerOf(topic).isSlow();
    tx.insert(new BacklogEntry(event, value, slow));
    tx.afterCommit(Objects.requireNonNull(workers.get(BacklogLane.of(topic, slow)))::wake);
  }

  void start(@Observes StartupEvent event) {
    workers.values().forEach(worker -> worker.start(database));
  }

  void stop(@Observes ShutdownEvent event) {
    workers.values().forEach(PollingWorker::stop);
  }

  private void addLane(BacklogLane lane, String name, int threads) {
    workers.put(lane, new PollingWorker<>(name, threads, new BacklogQueue(lane)));
  }

  private final class BacklogQueue implements WorkQueue<BacklogEntry> {
    private final BacklogLane lane;

    BacklogQueue(BacklogLane lane) {
      this.lane = lane;
    }

    @Override
    public Optional<BacklogEntry> claim(Transaction tx) {
      return BacklogStore.claim(lane, tx);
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
