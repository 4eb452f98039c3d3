package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.allocation.application.PlanJob;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;

/** Ends plan jobs. A job that has ended stays as it is. */
@Singleton
public class PlanJobs extends JobLifecycle<PlanJob> {

  private final PlanStore plans;
  private final EndedJobs ended;
  private final Outbox outbox;

  PlanJobs(PlanStore plans, EndedJobs ended, Outbox outbox) {
    super(PlanJob.class, "plan job");
    this.plans = plans;
    this.ended = ended;
    this.outbox = outbox;
  }

  /** Stores and publishes a depot's plan, for a job of this service or for a simulation. */
  public void deliver(PlanId id, DepotPlan plan, Transaction tx) {
    Optional<PlanJob> job = lockIfRunning(id.job(), tx);
    if (ended.contains(id.job(), tx)) {
      return;
    }
    plans.add(id, plan, tx);
    outbox.publish(new PlanPublished(id, plan), tx);
    if (job.isPresent() && plans.count(id.job(), tx) == job.get().depots()) {
      finish(job.get(), tx);
    }
  }

  @Override
  public void fail(String job, String reason, Transaction tx) {
    super.fail(job, reason, tx);
    DispatchDay.failRun(job, reason, tx);
  }

  /** A real day that is being routed is watched like a job. */
  @Override
  public Map<String, Long> progressOfRunningJobs(Transaction tx) {
    Map<String, Long> progress = new HashMap<>(super.progressOfRunningJobs(tx));
    progress.putAll(DispatchDay.routingRuns(tx));
    return progress;
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return plans.count(id, tx);
  }

  @Override
  protected void onDeleted(String id, Transaction tx) {
    plans.remove(id, tx);
  }

  @Override
  protected List<String> internalJobs(Transaction tx) {
    return tx.select(String.class, "select plan_job from depot where plan_job is not null");
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    outbox.publish(new RunEnded(id), tx);
  }
}
