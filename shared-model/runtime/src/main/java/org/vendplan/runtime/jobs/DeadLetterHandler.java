package org.vendplan.runtime.jobs;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.Topic;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/**
 * Counts this service's dead letters, and fails the job that one belonged to, so that nobody waits
 * for it.
 */
@Singleton
class DeadLetterHandler implements EventHandler<DeadLetter> {
  private final JobOwner jobs;

  private final String service;

  DeadLetterHandler(
      JobOwner jobs, @ConfigProperty(name = "quarkus.application.name") String service) {
    this.service = service;
    this.jobs = jobs;
  }

  @Override
  public Class<DeadLetter> type() {
    return DeadLetter.class;
  }

  @Override
  public void handle(DeadLetter letter, Transaction tx) {
    if (service.equals(letter.service())) {
      tx.execute(
          "insert into dead_letter_count values ($1, 1) on conflict (topic) do update set letters ="
              + " dead_letter_count.letters + 1",
          Topic.named(letter.topic()).toString());
    }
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
