package org.vendplan.allocation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.application.DepotPlanningService;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** A depot is to be planned. */
@Singleton
class PlanRequestedHandler implements EventHandler<PlanRequested> {
  @Inject DepotPlanningService planning;

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(PlanRequested event, Transaction tx) {
    planning.plan(event.id(), tx);
  }
}
