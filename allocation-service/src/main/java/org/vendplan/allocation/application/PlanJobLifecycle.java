package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;
import org.vendplan.runtime.messaging.Outbox;

/** Manages plan jobs. It also fails a real day whose routing has stalled or gone wrong. */
@Singleton
class PlanJobLifecycle extends JobLifecycle<PlanJob> {
  @Inject PublishedPlanRepository plans;
  @Inject DepotRepository depots;
  @Inject DayRepository days;
  @Inject Outbox outbox;

  PlanJobLifecycle() {
    super(PlanJob.class, "plan job");
  }

  @Override
  public void fail(String id, String reason, Transaction tx) {
    super.fail(id, reason, tx);
    RealDay.RoutingJob.withId(id)
        .map(job -> days.lockRouting(job, tx))
        .ifPresent(
            lost -> days.change(lost, day -> day.failWhileRouting(reason, Instant.now()), tx));
  }

  @Override
  public Map<String, Long> progressOfRunningJobs(Transaction tx) {
    Map<String, Long> progress = new HashMap<>(super.progressOfRunningJobs(tx));
    progress.putAll(days.routingProgress(tx));
    return progress;
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return plans.count(id, tx);
  }

  @Override
  protected Collection<String> internalJobs(Transaction tx) {
    return depots.awaitedPlanJobs(tx);
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    outbox.publish(new RunEnded(id), tx);
  }

  @Override
  protected void onDeleted(String id, Transaction tx) {
    plans.deleteOfJob(id, tx);
  }
}
