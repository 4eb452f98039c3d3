package org.vendplan.simulation.messaging;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.simulation.store.RunStore;
import org.vendplan.simulation.store.SimulationRun;
import org.vendplan.simulation.store.TrialState;
import org.vendplan.simulation.world.DepotSimulator;

/** Begins a depot's trials when its plan arrives. */
@Singleton
class PlanPublishedHandler implements EventHandler<PlanPublished> {
  private final NetworkCatalog networks;
  private final RunStore runs;
  private final Outbox outbox;

  PlanPublishedHandler(NetworkCatalog networks, RunStore runs, Outbox outbox) {
    this.networks = networks;
    this.runs = runs;
    this.outbox = outbox;
  }

  @Override
  public void handle(PlanPublished event, Transaction tx) {
    PlanId id = event.id();
    Optional<SimulationRun> run =
        tx.find(SimulationRun.class, id.job()).filter(SimulationRun::isRunning);
    if (run.isEmpty()) {
      return;
    }
    runs.addPlan(id, event.plan(), tx);
    DepotSimulator world =
        DepotSimulator.start(networks.territory(id.network(), id.depot(), tx), event.plan());
    for (int replication = 1; replication <= run.get().spec().replications(); replication++) {
      Trial trial = new Trial(id.job(), id.network(), id.policy(), replication, id.depot());
      tx.insert(new TrialState(trial, 0, Ledger.EMPTY, world.save()));
      outbox.publish(new DayBegan(trial, 1, List.of(), world.telemetry()), tx);
    }
  }
}
