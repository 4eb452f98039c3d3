package org.vendplan.runtime.jobs;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.JobsHeld;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.store.BacklogStore;
import org.vendplan.runtime.store.JobActivityStore;

/**
 * Fails a job that has not advanced for too long, unless some service's backlog has work for it.
 */
@Singleton
class StalledJobWatchdog implements EventHandler<JobsHeld> {
  /**
   * A job cannot advance while this service or its database is down, so an outage restarts the
   * count.
   */
  private static final int CHECKS_BEFORE_FAILING = 10;

  @Inject Database database;
  @Inject JobLifecycle<?> jobs;
  @Inject Outbox outbox;

  @Inject
  @ConfigProperty(name = "vendplan.stall-after", defaultValue = "15m")
  Duration stallAfter;

  private int consecutiveChecks;

  void schedule(@Observes StartupEvent event, Scheduler scheduler) {
    long millis = stallAfter.toMillis() / CHECKS_BEFORE_FAILING;
    String interval = Math.max(1000, Math.min(60_000, millis)) + "ms";
    scheduler
        .newJob("stalled-job-watchdog")
        .setInterval(interval)
        .setDelayed(interval)
        .setConcurrentExecution(SKIP)
        .setTask(execution -> check())
        .schedule();
  }

  @Override
  public void handle(JobsHeld held, Transaction tx) {
    JobActivityStore.markActive(held.jobs(), tx);
  }

  synchronized void check() {
    try {
      database.run(this::announceJobsInBacklog);
      database.run(tx -> JobActivityStore.recordProgress(jobs.progressOfRunningJobs(tx), tx));
      consecutiveChecks = Math.min(CHECKS_BEFORE_FAILING, consecutiveChecks + 1);
      if (consecutiveChecks == CHECKS_BEFORE_FAILING) {
        database.run(this::failStalledJobs);
      }
    } catch (DatabaseUnavailableException e) {
      consecutiveChecks = 0;
    }
  }

  private void announceJobsInBacklog(Transaction tx) {
    List<String> held = BacklogStore.jobsWithEntries(tx);
    if (!held.isEmpty()) {
      outbox.publish(new JobsHeld(UUID.randomUUID().toString(), held), tx);
    }
  }

  private void failStalledJobs(Transaction tx) {
    String silence = "nothing has happened for " + stallAfter.toSeconds() + " seconds";
    for (String job : JobActivityStore.removeIdleFor(stallAfter, tx)) {
      Log.warnf("The job %s has stalled", job);
      jobs.fail(job, silence + ": a service or the broker is down, or an event was lost", tx);
    }
  }
}
