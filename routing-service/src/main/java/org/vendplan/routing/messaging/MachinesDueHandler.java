package org.vendplan.routing.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.routing.application.RoutingService;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Routes a day's due machines. */
@Singleton
class MachinesDueHandler implements EventHandler<MachinesDue> {
  @Inject RoutingService routing;

  @Override
  public void handle(MachinesDue event, Transaction tx) {
    routing.routeDay(event, tx);
  }
}
