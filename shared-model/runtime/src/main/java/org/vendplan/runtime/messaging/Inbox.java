package org.vendplan.runtime.messaging;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;

/** Takes records from Kafka. One is acknowledged when it is handled, in the backlog, or buried. */
@ApplicationScoped
class Inbox {
  private final Database database;
  private final EventDispatcher handlers;
  private final EventBacklog backlog;
  private volatile boolean stopping;

  Inbox(Database database, EventDispatcher handlers, EventBacklog backlog) {
    this.database = database;
    this.handlers = handlers;
    this.backlog = backlog;
  }

  @Incoming("inbox")
  @Blocking(value = "inbox", ordered = false)
  void receive(ConsumerRecord<String, String> record) throws InterruptedException {
    Topic topic = Topic.named(record.topic());
    while (handlers.wants(topic, requireNonNullElse(record.key(), ""))) {
      try {
        takeOrBury(topic, requireNonNullElse(record.value(), ""));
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

  private void takeOrBury(Topic topic, String value) {
    try {
      take(topic, value);
    } catch (DatabaseUnavailableException passing) {
      throw passing;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      if (stopping) {
        throw failure;
      }
      database.run(tx -> handlers.bury(topic, value, failure, tx));
    }
  }

  private void take(Topic topic, String value) {
    EventEnvelope envelope = EventEnvelope.read(value);
    EventEnvelope.Part part = envelope.part();
    boolean slow = handlers.isSlow(topic);
    if (part != null) {
      database.run(
          tx ->
              Parts.collect(part, tx)
                  .ifPresent(
                      whole ->
                          backlog.add(
                              EventEnvelope.read(whole).open(topic.type()), whole, slow, tx)));
      return;
    }
    Event event = envelope.open(topic.type());
    if (slow) {
      database.run(tx -> backlog.add(event, value, true, tx));
      return;
    }
    try {
      database.run(tx -> handlers.handle(event, tx));
    } catch (EarlyEventException early) {
      database.run(tx -> backlog.add(event, value, false, tx));
    }
  }
}
