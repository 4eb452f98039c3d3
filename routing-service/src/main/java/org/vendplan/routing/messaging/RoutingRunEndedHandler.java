package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;

/** Stops the search for a calendar that nobody needs any more. */
@Singleton
class RoutingRunEndedHandler implements EventHandler<RunEnded> {
  private final EndedJobs ended;

  RoutingRunEndedHandler(EndedJobs ended) {
    this.ended = ended;
  }

  @Override
  public void handle(RunEnded event, Transaction tx) {
    ended.add(event.run(), tx);
  }
}
