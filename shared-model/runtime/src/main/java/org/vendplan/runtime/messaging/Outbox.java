package org.vendplan.runtime.messaging;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.concurrent.CompletableFuture.completedFuture;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.store.OutboxStore;
import org.vendplan.runtime.store.OutboxStore.OutboxRecord;
import org.vendplan.runtime.store.QueueStatisticsStore;

/** Stores events in their transaction, sends them once it commits, and resends what got stuck. */
@ApplicationScoped
public class Outbox {
  private static final int DELETE_BATCH = 500;

  @Inject Database database;

  @Inject
  @Channel("outbox")
  @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
  Emitter<String> kafka;

  /** The records that this replica has sent and not yet deleted, which it must not send again. */
  private final Set<UUID> inFlight = ConcurrentHashMap.newKeySet();

  private final BlockingQueue<UUID> delivered = new LinkedBlockingQueue<>();

  public void publish(Event event, Transaction tx) {
    publish(List.of(event), tx);
  }

  public void publish(List<? extends Event> events, Transaction tx) {
    List<OutboxRecord> records = new ArrayList<>();
    for (Event event : events) {
      String topic = Topic.of(event.getClass()).toString();
      for (String value : EventEnvelope.wrap(event)) {
        records.add(new OutboxRecord(UUID.randomUUID(), topic, event.key(), value));
      }
    }
    OutboxStore.add(records, tx);
    tx.afterCommit(() -> records.forEach(this::send));
  }

  /** Whether the broker has left an event waiting for longer than its restart takes. */
  public boolean isHeldUp(Transaction tx) {
    return QueueStatisticsStore.oldestAgeSeconds("outbox", tx) > 60;
  }

  @Scheduled(
      every = "1s",
      skipExecutionIf = Scheduled.ApplicationNotRunning.class,
      concurrentExecution = SKIP)
  void deleteDeliveredAndResendOverdue() {
    try {
      deleteDelivered();
      database.call(tx -> OutboxStore.overdue(inFlight, tx)).forEach(this::send);
    } catch (DatabaseUnavailableException e) {
      Log.warn(e.getMessage());
    }
  }

  private void deleteDelivered() {
    List<UUID> ids = new ArrayList<>();
    while (delivered.drainTo(ids, DELETE_BATCH) > 0) {
      try {
        database.run(tx -> OutboxStore.delete(ids, tx));
      } finally {
        ids.forEach(inFlight::remove);
        ids.clear();
      }
    }
  }

  private void send(OutboxRecord record) {
    UUID id = record.id();
    if (!inFlight.add(id)) {
      return;
    }
    var address =
        OutgoingKafkaRecordMetadata.builder().withTopic(record.topic()).withKey(record.key());
    try {
      kafka.send(
          Message.of(record.value())
              .addMetadata(address.build())
              .withAck(() -> onDelivered(id))
              .withNack(failure -> onSendFailed(id, failure)));
    } catch (RuntimeException failure) {
      onSendFailed(id, failure);
    }
  }

  private CompletionStage<Void> onDelivered(UUID id) {
    delivered.add(id);
    return completedFuture(null);
  }

  private CompletionStage<Void> onSendFailed(UUID id, Throwable failure) {
    Log.warnf("An event stays in the outbox, to be sent again: %s", failure.toString());
    inFlight.remove(id);
    return completedFuture(null);
  }
}
