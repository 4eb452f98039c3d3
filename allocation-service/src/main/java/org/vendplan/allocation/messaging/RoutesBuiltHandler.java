package org.vendplan.allocation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.application.RealMorningService;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Routing has built a day's routes. Those of simulated days are for the simulation alone. */
@Singleton
class RoutesBuiltHandler implements EventHandler<RoutesBuilt> {
  @Inject RealMorningService mornings;

  @Override
  public boolean wants(String key) {
    return RealDay.isRealDayKey(key);
  }

  @Override
  public void handle(RoutesBuilt event, Transaction tx) {
    event.realDay().ifPresent(day -> mornings.storeRoutes(day, event, tx));
  }
}
