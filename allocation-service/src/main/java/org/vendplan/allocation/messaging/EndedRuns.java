package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.store.PlanJob;
import org.vendplan.allocation.store.Plans;
import org.vendplan.allocation.store.ScheduleRow;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Handler;

/** Stops the work for a run that has ended, and drops what only that work needed. */
@Singleton
class EndedRuns implements Handler<RunEnded> {
  private final EndedJobs ended;
  private final Plans plans;

  EndedRuns(EndedJobs ended, Plans plans) {
    this.ended = ended;
    this.plans = plans;
  }

  @Override
  public Class<RunEnded> type() {
    return RunEnded.class;
  }

  @Override
  public void handle(RunEnded event, Transaction tx) {
    ended.add(event.run(), tx);
    ScheduleRow.removeAll(event.run(), tx);
    if (tx.find(PlanJob.class, event.run()).isEmpty()) {
      plans.remove(event.run(), tx);
    }
  }
}
