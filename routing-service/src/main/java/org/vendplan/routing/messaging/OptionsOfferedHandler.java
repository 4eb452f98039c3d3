package org.vendplan.routing.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.routing.application.RoutingService;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Plans a visit calendar from the gaps that allocation offers for a depot's machines. */
@Singleton
class OptionsOfferedHandler implements EventHandler<OptionsOffered> {
  @Inject RoutingService routing;

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(OptionsOffered event, Transaction tx) {
    routing.planCalendar(event, tx);
  }
}
