package org.vendplan.runtime.messaging;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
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
import org.vendplan.runtime.store.InboxStore;

/** Gives each event to its handler once, however often it arrives. */
@Singleton
class EventDispatcher {
  @Inject Outbox outbox;
  @Inject MeterRegistry metrics;

  @Inject
  @ConfigProperty(name = "quarkus.application.name")
  String service;

  private final Map<Topic, EventHandler<?>> handlers = new EnumMap<>(Topic.class);

  EventDispatcher(@Any Instance<EventHandler<?>> beans) {
    for (Instance.Handle<EventHandler<?>> bean : beans.handles()) {
      for (Type type : bean.getBean().getTypes()) {
        if (type instanceof ParameterizedType generic
            && generic.getRawType() == EventHandler.class) {
          Class<?> eventType = (Class<?>) generic.getActualTypeArguments()[0];
          handlers.put(Topic.of(eventType.asSubclass(Event.class)), bean.get());
        }
      }
    }
  }

  @SuppressWarnings("unchecked") // A topic carries only the type of event that its handler takes.
  EventHandler<Event> handlerOf(Topic topic) {
    return (EventHandler<Event>)
        requireNonNull(handlers.get(topic), () -> service + " has no handler for " + topic);
  }

  void handleOnce(Event event, Transaction tx) {
    Topic topic = Topic.of(event.getClass());
    if (InboxStore.markHandled(topic + "/" + event.identity(), tx)) {
      LogContext.with(event, () -> handleTimed(topic, event, tx));
    }
  }

  private void handleTimed(Topic topic, Event event, Transaction tx) {
    EventHandler<Event> handler = handlerOf(topic);
    Timer.Sample clock = Timer.start(metrics);
    handler.handle(event, tx);
    long nanos = clock.stop(metrics.timer("vendplan.event.handling", "topic", topic.toString()));
    Logger.Level level = handler.isSlow() ? Logger.Level.INFO : Logger.Level.DEBUG;
    Log.logf(level, "Handled a record of %s in %d ms", topic, nanos / 1_000_000);
  }

  /** Publishes a record that cannot be handled, so that it is not lost and its job fails. */
  void sendToDeadLetters(Topic topic, String value, Throwable failure, Transaction tx) {
    Optional<Event> event = tryToParse(topic, value);
    Runnable log = () -> Log.errorf(failure, "A record of %s goes to the dead letters", topic);
    event.ifPresentOrElse(parsed -> LogContext.with(parsed, log), log);
    tx.afterCommit(metrics.counter("vendplan.dead.letters", "topic", topic.toString())::increment);
    if (topic != Topic.DEAD_LETTERS) {
      String id = ContentDigest.of(service + topic + value);
      String job =
          failure instanceof ImpossibleEventException
              ? null
              : event.flatMap(Event::job).orElse(null);
      String cause =
          failure instanceof Error || failure.getMessage() == null
              ? failure.toString()
              : failure.getMessage();
      outbox.publish(new DeadLetter(id, service, topic.toString(), job, cause, value), tx);
    }
  }

  private static Optional<Event> tryToParse(Topic topic, String value) {
    try {
      return Optional.of(EventEnvelope.read(value).open(topic.type()));
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
  }
}
