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
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;
import org.vendplan.simulation.store.Run;
import org.vendplan.simulation.store.Runs;
import org.vendplan.simulation.store.TrialRow;
import org.vendplan.simulation.world.World;

/** Begins a depot's trials when its plan arrives. */
@Singleton
class PublishedPlans implements Handler<PlanPublished> {
  private final Networks networks;
  private final Runs runs;
  private final Outbox outbox;

  PublishedPlans(Networks networks, Runs runs, Outbox outbox) {
    this.networks = networks;
    this.runs = runs;
    this.outbox = outbox;
  }

  @Override
  public Class<PlanPublished> type() {
    return PlanPublished.class;
  }

  @Override
  public void handle(PlanPublished event, Transaction tx) {
    PlanId id = event.id();
    Optional<Run> run = tx.find(Run.class, id.job()).filter(Run::isRunning);
    if (run.isEmpty()) {
      return;
    }
    runs.addPlan(id, event.plan(), tx);
    World world = World.start(networks.territory(id.network(), id.depot(), tx), event.plan());
    for (int replication = 1; replication <= run.get().spec().replications(); replication++) {
      Trial trial = new Trial(id.job(), id.network(), id.policy(), replication, id.depot());
      tx.insert(new TrialRow(trial, 0, Ledger.EMPTY, world.save()));
      outbox.publish(new DayBegan(trial, 1, List.of(), world.telemetry()), tx);
    }
  }
}
