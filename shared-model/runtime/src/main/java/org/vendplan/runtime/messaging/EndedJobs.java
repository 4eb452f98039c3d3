package org.vendplan.runtime.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.store.InboxStore;

/** The jobs, of any service, that have ended, so that work for them can stop. */
@Singleton
public class EndedJobs {
  private static final long CHECK_EVERY_NANOS = 500_000_000;

  @Inject Database database;

  public void add(String job, Transaction tx) {
    InboxStore.addEndedJob(job, tx);
  }

  public boolean contains(String job, Transaction tx) {
    return InboxStore.hasEnded(job, tx);
  }

  /** For long computations to call often, from any thread. It throws once the job has ended. */
  public Runnable checkpoint(String job) {
    var lastCheck = new AtomicLong(System.nanoTime());
    var ended = new AtomicBoolean();
    return () -> {
      long last = lastCheck.get();
      long now = System.nanoTime();
      if (now - last > CHECK_EVERY_NANOS && lastCheck.compareAndSet(last, now)) {
        ended.compareAndSet(false, database.call(tx -> contains(job, tx)));
      }
      if (ended.get()) {
        throw new CancellationException("job " + job + " has ended");
      }
    };
  }
}
