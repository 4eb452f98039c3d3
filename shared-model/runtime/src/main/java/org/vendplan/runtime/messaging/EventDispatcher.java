package org.vendplan.runtime.messaging;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.Transaction;

/** Gives each event to its handler once, however often it arrives. */
@Singleton
class EventDispatcher {
  private final Map<Topic, EventHandler<?>> handlers = new EnumMap<>(Topic.class);
  private final Outbox outbox;
  private final MeterRegistry metrics;
  private final String service;

  EventDispatcher(
      @Any Instance<EventHandler<?>> beans,
      Outbox outbox,
      MeterRegistry metrics,
      @ConfigProperty(name = "quarkus.application.name") String service) {
    beans.forEach(handler -> handlers.put(Topic.of(handler.type()), handler));
    this.outbox = outbox;
    this.metrics = metrics;
    this.service = service;
  }

  boolean wants(Topic topic, String key) {
    return of(topic).wants(key);
  }

  boolean isSlow(Topic topic) {
    return of(topic).isSlow();
  }

  void handle(Event event, Transaction tx) {
    Topic topic = Topic.of(event.getClass());
    String id = topic + "/" + event.identity();
    if (tx.execute("insert into inbox (id) values ($1) on conflict do nothing", id) == 1) {
      LogContext.with(
          event,
          () -> {
            Timer.Sample clock = Timer.start(metrics);
            give(of(topic), event, tx);
            long nanos =
                clock.stop(metrics.timer("vendplan.event.handling", "topic", topic.toString()));
            Log.logf(
                isSlow(topic) ? Logger.Level.INFO : Logger.Level.DEBUG,
                "Handled a record of %s in %d ms",
                topic,
                nanos / 1_000_000);
          });
    }
  }

  /** Publishes a record that cannot be handled, so that it is not lost and its job fails. */
  void bury(Topic topic, String value, Throwable failure, Transaction tx) {
    Optional<Event> event = readable(topic, value);
    Runnable log = () -> Log.errorf(failure, "A record of %s goes to the dead letters", topic);
    event.ifPresentOrElse(known -> LogContext.with(known, log), log);
    tx.afterCommit(
        () -> metrics.counter("vendplan.dead.letters", "topic", topic.toString()).increment());
    if (topic != Topic.DEAD_LETTERS) {
      String cause =
          failure instanceof Error || failure.getMessage() == null
              ? failure.toString()
              : failure.getMessage();
      outbox.publish(
          new DeadLetter(
              ContentDigest.of(service + topic + value),
              service,
              topic.toString(),
              failure instanceof StrayEventException
                  ? null
                  : event.flatMap(Event::job).orElse(null),
              cause,
              value),
          tx);
    }
  }

  private static Optional<Event> readable(Topic topic, String value) {
    try {
      return Optional.of(EventEnvelope.read(value).open(topic.type()));
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  private EventHandler<?> of(Topic topic) {
    return requireNonNull(handlers.get(topic), () -> service + " has no handler for " + topic);
  }

  private static <E extends Event> void give(EventHandler<E> handler, Event event, Transaction tx) {
    handler.handle(handler.type().cast(event), tx);
  }
}
