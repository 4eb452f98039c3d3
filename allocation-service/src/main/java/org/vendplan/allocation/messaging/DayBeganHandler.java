package org.vendplan.allocation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.application.RealMorningService;
import org.vendplan.allocation.application.SimulatedMorningService;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** A real or a simulated day has begun. */
@Singleton
class DayBeganHandler implements EventHandler<DayBegan> {
  @Inject RealMorningService realMornings;
  @Inject SimulatedMorningService simulatedMornings;

  @Override
  public void handle(DayBegan event, Transaction tx) {
    event
        .realDay()
        .ifPresentOrElse(
            day -> realMornings.listDueMachines(day, event, tx),
            () -> simulatedMornings.listDueMachines(event, tx));
  }
}
