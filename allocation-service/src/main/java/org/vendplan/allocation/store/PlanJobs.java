package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.PlanJob;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobOwner;
import org.vendplan.runtime.jobs.JobTable;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;

/** Ends plan jobs. A job that has ended stays as it is. */
@Singleton
public class PlanJobs implements JobOwner {
  private static final JobTable TABLE = new JobTable("plan_job");

  private final PlanStore plans;
  private final EndedJobs ended;
  private final Outbox outbox;

  PlanJobs(PlanStore plans, EndedJobs ended, Outbox outbox) {
    this.plans = plans;
    this.ended = ended;
    this.outbox = outbox;
  }

  /** Stores and publishes a depot's plan, for a job of this service or for a simulation. */
  public void deliver(PlanId id, DepotPlan plan, Transaction tx) {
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
    DispatchDay.failRun(job, reason, tx);
  }

  /** A real day that is being routed is watched like a job. */
  @Override
  public Map<String, Long> progress(Transaction tx) {
    Map<String, Long> progress =
        new HashMap<>(TABLE.progress("select count(*) from plan where plan.job = job.id", tx));
    progress.putAll(DispatchDay.routingRuns(tx));
    return progress;
  }

  @Override
  public long running(Transaction tx) {
    List<String> forDepots = forDepots(tx);
    return TABLE.running(tx).stream().filter(id -> !forDepots.contains(id)).count();
  }

  @Override
  public void expire(int days, Transaction tx) {
    List<String> forDepots = forDepots(tx);
    TABLE.endedAndOlderThan(days, tx).stream()
        .filter(id -> !forDepots.contains(id))
        .forEach(id -> delete(id, tx));
  }

  public void delete(String id, Transaction tx) {
    if (tx.find(PlanJob.class, id).isPresent()) {
      TABLE.delete(id, tx);
      plans.remove(id, tx);
    }
  }

  private static List<String> forDepots(Transaction tx) {
    return tx.select(String.class, "select plan_job from depot where plan_job is not null");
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
