package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.job.JobState;
import org.vendplan.domain.plan.Plan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.JobOwner;
import org.vendplan.runtime.messaging.Outbox;

/** Ends plan jobs. A job that has ended stays as it is. */
@Singleton
public class PlanJobs implements JobOwner {
  private final Plans plans;
  private final EndedJobs ended;
  private final Outbox outbox;

  PlanJobs(Plans plans, EndedJobs ended, Outbox outbox) {
    this.plans = plans;
    this.ended = ended;
    this.outbox = outbox;
  }

  /** Stores and publishes a depot's plan, for a job of this service or for a simulation. */
  public void deliver(PlanId id, Plan plan, Transaction tx) {
    Optional<PlanJob> job = tx.lock(PlanJob.class, id.job());
    if (ended.contains(id.job(), tx)) {
      return;
    }
    plans.add(id, plan, tx);
    outbox.publish(new PlanPublished(id, plan), tx);
    if (job.isPresent() && plans.count(id.job(), tx) == job.get().depots()) {
      end(id.job(), JobState.DONE, null, tx);
    }
  }

  @Override
  public void fail(String job, String reason, Transaction tx) {
    end(job, JobState.FAILED, reason, tx);
    DayRow.failRun(job, reason, tx);
  }

  public void end(String id, JobState outcome, @Nullable String cause, Transaction tx) {
    tx.lock(PlanJob.class, id)
        .filter(job -> job.state() == JobState.RUNNING)
        .ifPresent(
            job -> {
              job.end(outcome, cause);
              tx.update(job);
              ended.add(id, tx);
              outbox.publish(new RunEnded(id), tx);
            });
  }
}
