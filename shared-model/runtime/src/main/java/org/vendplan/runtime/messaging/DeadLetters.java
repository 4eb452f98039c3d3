package org.vendplan.runtime.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.runtime.database.Transaction;

/** Fails the job whose event could not be handled, so that nobody waits for it. */
@Singleton
class DeadLetters implements Handler<DeadLetter> {
  private final JobOwner jobs;

  DeadLetters(JobOwner jobs) {
    this.jobs = jobs;
  }

  @Override
  public Class<DeadLetter> type() {
    return DeadLetter.class;
  }

  @Override
  public void handle(DeadLetter letter, Transaction tx) {
    String job = letter.failedJob();
    if (job != null) {
      jobs.fail(
          job,
          "the "
              + letter.service()
              + " service could not handle a record of "
              + letter.topic()
              + ": "
              + letter.cause(),
          tx);
    }
  }
}
