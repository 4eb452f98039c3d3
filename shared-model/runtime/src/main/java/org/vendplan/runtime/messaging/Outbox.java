package org.vendplan.runtime.messaging;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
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

/** Stores events in their transaction, sends them once it commits, and resends what got stuck. */
@ApplicationScoped
public class Outbox {
  private static final int BATCH = 500;

  private final Database database;
  private final Emitter<String> kafka;
  private final Set<UUID> underWay = ConcurrentHashMap.newKeySet();
  private final BlockingQueue<UUID> delivered = new LinkedBlockingQueue<>();

  Outbox(
      Database database,
      @Channel("outbox") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<String> kafka) {
    this.database = database;
    this.kafka = kafka;
  }

  public void publish(Event event, Transaction tx) {
    publish(List.of(event), tx);
  }

  public void publish(List<? extends Event> events, Transaction tx) {
    List<OutboxRecord> records = new ArrayList<>();
    for (Event event : events) {
      EventEnvelope.wrap(event)
          .forEach(
              value ->
                  records.add(
                      new OutboxRecord(
                          UUID.randomUUID(),
                          Topic.of(event.getClass()).toString(),
                          event.key(),
                          value)));
    }
    tx.execute(
        "insert into outbox (id, topic, key, value) select * from unnest($1::uuid[], $2::text[],"
            + " $3::text[], $4::text[])",
        records.stream().map(OutboxRecord::id).toArray(UUID[]::new),
        records.stream().map(OutboxRecord::topic).toArray(String[]::new),
        records.stream().map(OutboxRecord::key).toArray(String[]::new),
        records.stream().map(OutboxRecord::value).toArray(String[]::new));
    tx.afterCommit(() -> records.forEach(this::send));
  }

  @Scheduled(
      every = "1s",
      skipExecutionIf = Scheduled.ApplicationNotRunning.class,
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void sweep() {
    try {
      forgetDelivered();
      database.call(this::stuck).forEach(this::send);
    } catch (DatabaseUnavailableException e) {
      Log.warn(e.getMessage());
    }
  }

  private List<OutboxRecord> stuck(Transaction tx) {
    return tx
        .rows(
            "select id, topic, key, value from outbox where created < now() - interval '5 seconds'"
                + " and id <> all($1) order by created limit 100",
            (Object) underWay.toArray(UUID[]::new))
        .stream()
        .map(row -> new OutboxRecord(row.get(0, UUID.class), row.text(1), row.text(2), row.text(3)))
        .toList();
  }

  private void forgetDelivered() {
    List<UUID> ids = new ArrayList<>();
    while (delivered.drainTo(ids, BATCH) > 0) {
      try {
        database.run(
            tx ->
                tx.execute(
                    "delete from outbox where id = any($1)", (Object) ids.toArray(UUID[]::new)));
      } finally {
        ids.forEach(underWay::remove);
        ids.clear();
      }
    }
  }

  private void send(OutboxRecord record) {
    UUID id = record.id();
    if (!underWay.add(id)) {
      return;
    }
    try {
      kafka.send(
          Message.of(record.value())
              .addMetadata(
                  OutgoingKafkaRecordMetadata.<String>builder()
                      .withTopic(record.topic())
                      .withKey(record.key())
                      .build())
              .withAck(
                  () -> {
                    delivered.add(id);
                    return CompletableFuture.completedFuture(null);
                  })
              .withNack(
                  failure -> {
                    postpone(id, failure);
                    return CompletableFuture.completedFuture(null);
                  }));
    } catch (RuntimeException failure) {
      postpone(id, failure);
    }
  }

  private void postpone(UUID id, Throwable failure) {
    Log.warnf("An event stays in the outbox, to be sent again: %s", failure.toString());
    underWay.remove(id);
  }
}
