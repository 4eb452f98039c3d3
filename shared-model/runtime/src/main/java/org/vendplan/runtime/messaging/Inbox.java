package org.vendplan.runtime.messaging;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.store.InboxStore;

/**
 * Receives Kafka records. One is acknowledged once it is handled, in the backlog, or a dead letter.
 */
@ApplicationScoped
class Inbox {
  @Inject Database database;
  @Inject EventDispatcher dispatcher;
  @Inject EventBacklog backlog;
  private volatile boolean stopping;

  @Incoming("inbox")
  @Blocking(value = "inbox", ordered = false)
  void receive(ConsumerRecord<String, String> record) throws InterruptedException {
    Topic topic = Topic.named(record.topic());
    while (dispatcher.handlerOf(topic).wants(requireNonNullElse(record.key(), ""))) {
      try {
        acceptOrSendToDeadLetters(topic, requireNonNullElse(record.value(), ""));
        return;
      } catch (DatabaseUnavailableException e) {
        if (stopping) {
          throw e;
        }
        Log.warn(e.getMessage());
        Thread.sleep(1000);
      }
    }
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void acceptOrSendToDeadLetters(Topic topic, String value) {
    try {
      accept(topic, value);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      if (stopping || failure instanceof DatabaseUnavailableException) {
        throw failure;
      }
      database.run(tx -> dispatcher.sendToDeadLetters(topic, value, failure, tx));
    }
  }

  /** Throws unless the record is now handled, or in the backlog. */
  void accept(Topic topic, String value) {
    EventEnvelope envelope = EventEnvelope.read(value);
    EventEnvelope.Part part = envelope.part();
    if (part != null) {
      database.run(tx -> InboxStore.addPart(part, tx).ifPresent(whole -> queue(topic, whole, tx)));
      return;
    }
    Event event = envelope.open(topic.type());
    if (dispatcher.handlerOf(topic).isSlow()) {
      database.run(tx -> backlog.add(event, value, tx));
      return;
    }
    try {
      database.run(tx -> dispatcher.handleOnce(event, tx));
    } catch (EarlyEventException early) {
      database.run(tx -> backlog.add(event, value, tx));
    }
  }

  private void queue(Topic topic, String value, Transaction tx) {
    backlog.add(EventEnvelope.read(value).open(topic.type()), value, tx);
  }
}
