package org.vendplan.simulation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.job.JobState;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.simulation.store.Runs;

/** Fails the run whose event could not be handled, so that nobody waits for it. */
@Singleton
class DeadLetters implements Handler<DeadLetter> {
  private final Runs runs;

  DeadLetters(Runs runs) {
    this.runs = runs;
  }

  @Override
  public Class<DeadLetter> type() {
    return DeadLetter.class;
  }

  @Override
  public void handle(DeadLetter letter, Transaction tx) {
    letter
        .failure()
        .ifPresent(failure -> runs.end(failure.job(), JobState.FAILED, failure.reason(), tx));
  }
}
