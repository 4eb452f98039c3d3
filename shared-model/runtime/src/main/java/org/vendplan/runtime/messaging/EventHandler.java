package org.vendplan.runtime.messaging;

import org.vendplan.domain.event.Event;
import org.vendplan.runtime.database.Transaction;

/** What a service does with one type of event. Every bean of this type is subscribed. */
public interface EventHandler<E extends Event> {
  Class<E> type();

  /** What this writes and publishes commits together with the mark that the event is done. */
  void handle(E event, Transaction tx);

  /** Slow events wait in the database for a worker, so that they hold up no partition. */
  default boolean isSlow() {
    return false;
  }

  /** Lets a handler pass over a record by its key, without the cost of reading it. */
  default boolean wants(String key) {
    return true;
  }
}
