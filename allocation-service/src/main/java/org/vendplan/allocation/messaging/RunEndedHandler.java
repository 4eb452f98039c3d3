package org.vendplan.allocation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.application.DepotPlanningService;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** A plan job or a simulation has ended. */
@Singleton
class RunEndedHandler implements EventHandler<RunEnded> {
  @Inject DepotPlanningService planning;

  @Override
  public void handle(RunEnded event, Transaction tx) {
    planning.stopWork(event.run(), tx);
  }
}
