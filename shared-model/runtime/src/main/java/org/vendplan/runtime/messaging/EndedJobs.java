package org.vendplan.runtime.messaging;

import jakarta.inject.Singleton;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;

/** The jobs that need no more work. */
@Singleton
public class EndedJobs {
  private static final long LOOK_EVERY_NANOS = 500_000_000;

  private final Database database;

  EndedJobs(Database database) {
    this.database = database;
  }

  public void add(String job, Transaction tx) {
    tx.execute("insert into ended_job (id) values ($1) on conflict do nothing", job);
  }

  public boolean contains(String job, Transaction tx) {
    return !tx.select(String.class, "select id from ended_job where id = $1", job).isEmpty();
  }

  /** For long computations to call often, from any thread. It throws once the job has ended. */
  public Runnable checkpoint(String job) {
    AtomicLong looked = new AtomicLong(System.nanoTime());
    AtomicBoolean over = new AtomicBoolean();
    return () -> {
      long last = looked.get();
      long now = System.nanoTime();
      if (now - last > LOOK_EVERY_NANOS && looked.compareAndSet(last, now)) {
        over.compareAndSet(false, database.call(tx -> contains(job, tx)));
      }
      if (over.get()) {
        throw new CancellationException("job " + job + " has ended");
      }
    };
  }
}
