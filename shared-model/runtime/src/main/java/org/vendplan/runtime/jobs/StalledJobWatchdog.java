package org.vendplan.runtime.jobs;

import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.JobsHeld;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;

/** Fails a job that has not moved for too long, while no service held work for it. */
@Singleton
class StalledJobWatchdog implements EventHandler<JobsHeld> {
  private static final int LOOKS = 10;

  private final Database database;
  private final JobOwner jobs;
  private final Outbox outbox;
  private final Duration patience;
  private long looked = System.nanoTime();

  /** A job cannot move while this service or its database is away, so only unbroken looks count. */
  private int unbroken;

  StalledJobWatchdog(
      Database database,
      JobOwner jobs,
      Outbox outbox,
      @ConfigProperty(name = "vendplan.stall-after", defaultValue = "15m") Duration patience) {
    this.database = database;
    this.jobs = jobs;
    this.outbox = outbox;
    this.patience = patience;
  }

  @Override
  public Class<JobsHeld> type() {
    return JobsHeld.class;
  }

  @Override
  public void handle(JobsHeld held, Transaction tx) {
    tx.execute(
        "update job_sign set seen = now() where job = any($1)",
        (Object) held.jobs().toArray(String[]::new));
  }

  @Scheduled(
      every = "1s",
      skipExecutionIf = Scheduled.ApplicationNotRunning.class,
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  synchronized void watch() {
    if (System.nanoTime() - looked
        < Math.min(patience.toNanos() / LOOKS, TimeUnit.MINUTES.toNanos(1))) {
      return;
    }
    looked = System.nanoTime();
    try {
      database.run(this::tellOfHeldJobs);
      database.run(this::noteProgress);
      unbroken = Math.min(LOOKS, unbroken + 1);
      if (unbroken == LOOKS) {
        database.run(this::failStalled);
      }
    } catch (DatabaseUnavailableException e) {
      unbroken = 0;
    }
  }

  private void tellOfHeldJobs(Transaction tx) {
    List<String> held =
        tx.select(String.class, "select distinct job from backlog where job is not null");
    if (!held.isEmpty()) {
      outbox.publish(new JobsHeld(UUID.randomUUID().toString(), held), tx);
    }
  }

  private void noteProgress(Transaction tx) {
    Map<String, Long> progress = new TreeMap<>(jobs.progress(tx));
    String[] running = progress.keySet().toArray(String[]::new);
    tx.execute("delete from job_sign where job <> all($1)", (Object) running);
    tx.execute(
        "insert into job_sign (job, progress) select * from unnest($1::text[], $2::bigint[]) on"
            + " conflict (job) do update set progress = excluded.progress, seen = now() where"
            + " job_sign.progress <> excluded.progress",
        running,
        progress.values().toArray(Long[]::new));
  }

  private void failStalled(Transaction tx) {
    for (String job :
        tx.select(
            String.class,
            "delete from job_sign where seen < now() - $1::bigint * interval '1 second' returning"
                + " job",
            patience.toSeconds())) {
      Log.warnf("The job %s has stalled", job);
      jobs.fail(
          job,
          "nothing has happened for "
              + patience.toSeconds()
              + " seconds: a service or the broker is down, or an event was lost",
          tx);
    }
  }
}
