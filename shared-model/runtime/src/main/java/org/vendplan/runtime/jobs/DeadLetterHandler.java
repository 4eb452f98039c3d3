package org.vendplan.runtime.jobs;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.Topic;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.store.QueueStatisticsStore;

/**
 * Counts this service's dead letters, and fails a dead letter's job so that nobody waits for it.
 */
@Singleton
class DeadLetterHandler implements EventHandler<DeadLetter> {
  @Inject JobLifecycle<?> jobs;

  @Inject
  @ConfigProperty(name = "quarkus.application.name")
  String service;

  @Override
  public void handle(DeadLetter letter, Transaction tx) {
    if (service.equals(letter.service())) {
      QueueStatisticsStore.countDeadLetter(Topic.named(letter.topic()), tx);
    }
    String job = letter.failedJob();
    if (job != null) {
      String reason = "the %s service could not handle a record of %s: %s";
      jobs.fail(job, reason.formatted(letter.service(), letter.topic(), letter.cause()), tx);
    }
  }
}
