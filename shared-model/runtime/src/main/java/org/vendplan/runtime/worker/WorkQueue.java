package org.vendplan.runtime.worker;

import java.util.Optional;
import org.vendplan.runtime.database.Transaction;

/** Work that waits in a table, for a {@link PollingWorker}. */
public interface WorkQueue<T> {
  /** Locks one item that is due, skipping those that other transactions have locked. */
  Optional<T> claim(Transaction tx);

  /** Runs in the transaction that claimed the item. */
  void process(T item, Transaction tx);

  /** Runs in a new transaction after the rollback, unless the cause was an outage or a shutdown. */
  void onFailure(T item, Throwable failure, Transaction tx);
}
