package org.vendplan.simulation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.simulation.application.SimulationService;

/** Begins a depot's trials when its plan arrives. */
@Singleton
class PlanPublishedHandler implements EventHandler<PlanPublished> {
  @Inject SimulationService simulation;

  @Override
  public void handle(PlanPublished event, Transaction tx) {
    simulation.beginTrials(event.id(), event.plan(), tx);
  }
}
