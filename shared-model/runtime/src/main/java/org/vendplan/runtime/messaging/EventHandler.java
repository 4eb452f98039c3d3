package org.vendplan.runtime.messaging;

import org.vendplan.domain.event.Event;
import org.vendplan.runtime.database.Transaction;

/** What a service does with one type of event. Every such bean receives the topic of {@code E}. */
public interface EventHandler<E extends Event> {
  /** What this writes and publishes commits together with the mark that the event is handled. */
  void handle(E event, Transaction tx);

  /** Slow events wait in the backlog for a worker, so that they hold up no Kafka partition. */
  default boolean isSlow() {
    return false;
  }

  /** Lets a handler skip a record by its key, without the cost of parsing it. */
  default boolean wants(String key) {
    return true;
  }
}
