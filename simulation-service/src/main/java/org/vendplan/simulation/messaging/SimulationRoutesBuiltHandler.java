package org.vendplan.simulation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.simulation.application.SimulationService;

/** Plays a simulated day when its routes arrive. */
@Singleton
class SimulationRoutesBuiltHandler implements EventHandler<RoutesBuilt> {
  @Inject SimulationService simulation;

  @Override
  public void handle(RoutesBuilt event, Transaction tx) {
    simulation.playDay(event.trial(), event.day(), event.dispatch(), tx);
  }
}
