package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.store.PlanJobs;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.job.JobState;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;

/** Fails the plan job whose event could not be handled. */
@Singleton
class DeadLetters implements Handler<DeadLetter> {
  private final PlanJobs jobs;

  DeadLetters(PlanJobs jobs) {
    this.jobs = jobs;
  }

  @Override
  public Class<DeadLetter> type() {
    return DeadLetter.class;
  }

  @Override
  public void handle(DeadLetter letter, Transaction tx) {
    letter
        .failure()
        .ifPresent(failure -> jobs.end(failure.job(), JobState.FAILED, failure.reason(), tx));
  }
}
