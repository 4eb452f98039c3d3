package org.vendplan.routing.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.routing.application.RoutingService;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Stops the search for a calendar that nobody needs any more. */
@Singleton
class RoutingRunEndedHandler implements EventHandler<RunEnded> {
  @Inject RoutingService routing;

  @Override
  public void handle(RunEnded event, Transaction tx) {
    routing.stopWorkFor(event.run(), tx);
  }
}
