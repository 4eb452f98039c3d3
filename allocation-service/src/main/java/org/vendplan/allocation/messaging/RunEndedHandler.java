package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.application.PlanJob;
import org.vendplan.allocation.store.PlanStore;
import org.vendplan.allocation.store.ScheduleRow;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;

/** Stops the work for a run that has ended, and drops what only that work needed. */
@Singleton
class RunEndedHandler implements EventHandler<RunEnded> {
  private final EndedJobs ended;
  private final PlanStore plans;

  RunEndedHandler(EndedJobs ended, PlanStore plans) {
    this.ended = ended;
    this.plans = plans;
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
