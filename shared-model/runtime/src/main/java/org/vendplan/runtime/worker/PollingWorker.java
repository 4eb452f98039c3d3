package org.vendplan.runtime.worker;

import io.quarkus.logging.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;

/**
 * Threads that poll a queue. A thread holds its item's row lock until it commits the result, so
 * replicas share the work, and a crash hands the item back at once.
 */
public final class PollingWorker<T> {
  private static final long SHORTEST_PAUSE_MILLIS = 25;
  private static final long LONGEST_PAUSE_MILLIS = 1000;

  private final String name;
  private final int threads;
  private final WorkQueue<T> queue;
  private final Semaphore wakeUps = new Semaphore(0);
  private volatile boolean stopping;

  public PollingWorker(String name, int threads, WorkQueue<T> queue) {
    this.name = name;
    this.threads = threads;
    this.queue = queue;
  }

  public void start(Database database) {
    start(database::run);
  }

  void start(Consumer<Consumer<Transaction>> inTransaction) {
    for (int i = 0; i < threads; i++) {
      var thread = new Thread(() -> poll(inTransaction), name + "-" + i);
      thread.setDaemon(true);
      thread.start();
    }
  }

  public void stop() {
    stopping = true;
  }

  /** Ends the threads' pause, so that new work need not wait for their next poll. */
  public void wake() {
    wakeUps.release(Math.max(0, threads - wakeUps.availablePermits()));
  }

  /** Polls again soon after work, when a postponed item is likely, and less often when idle. */
  private void poll(Consumer<Consumer<Transaction>> inTransaction) {
    long pause = LONGEST_PAUSE_MILLIS;
    while (!stopping) {
      try {
        if (processNext(inTransaction)) {
          pause = SHORTEST_PAUSE_MILLIS;
          continue;
        }
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        Log.warnf("The %s waits: %s", name, e.getMessage());
      }
      try {
        wakeUps.tryAcquire(pause, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        return;
      }
      pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 2);
    }
  }

  /** Returns whether there was an item. */
  boolean processNext(Consumer<Consumer<Transaction>> inTransaction) {
    List<T> claimed = new ArrayList<>();
    try {
      inTransaction.accept(
          tx -> {
            queue.claim(tx).ifPresent(claimed::add);
            claimed.forEach(item -> queue.process(item, tx));
          });
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      if (claimed.isEmpty() || stopping || failure instanceof DatabaseUnavailableException) {
        throw failure;
      }
      inTransaction.accept(tx -> queue.onFailure(claimed.get(0), failure, tx));
    }
    return !claimed.isEmpty();
  }
}
