package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.operation.DepotClock;
import org.vendplan.allocation.operation.DepotState;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.allocation.store.Handovers;
import org.vendplan.allocation.store.PlanJob;
import org.vendplan.allocation.store.Plans;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Plan;
import org.vendplan.formats.json.Digest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/**
 * Asks for a real depot's plan, by the same topics as any other, and takes it on when it is ready.
 */
@Singleton
class DepotPlans {
  private final Networks networks;
  private final Plans plans;
  private final Outbox outbox;

  DepotPlans(Networks networks, Plans plans, Outbox outbox) {
    this.networks = networks;
    this.plans = plans;
    this.outbox = outbox;
  }

  void ask(DepotRow depot, Business operation, Network estimate, Transaction tx) {
    Network network =
        DepotState.pinned(depot.state().orElse(null), Handovers.at(depot, tx), estimate);
    NetworkChecked checked = new NetworkChecked(Digest.of(Json.write(network)), network);
    networks.handle(checked, tx);
    PlanJob job = new PlanJob(checked.id(), 1);
    tx.insert(job);
    PlanId id = new PlanId(job.id(), checked.id(), operation.policy(), depot.name());
    outbox.publish(List.of(checked, new PlanRequested(id)), tx);
    depot.ask(new DepotRow.Planning(id, operation.network()), operation);
  }

  /** For a job that has ended. A depot whose job failed goes on with the plan that it had. */
  void collect(
      DepotRow depot, Business operation, DepotRow.Planning planning, Instant now, Transaction tx) {
    PlanId id = planning.plan();
    Optional<Plan> plan = plans.find(id, tx);
    if (plan.isEmpty()) {
      depot.endPlanning(
          "it could not be planned: "
              + tx.find(PlanJob.class, id.job())
                  .flatMap(PlanJob::failure)
                  .orElse("the job was cancelled"));
      return;
    }
    Territory territory = networks.territory(id.network(), id.depot(), tx);
    depot.keep(
        DepotState.adopt(
            depot.state().orElse(null),
            Handovers.at(depot, tx),
            planning.stated(),
            id,
            territory.network(),
            plan.get(),
            new DepotClock(territory, now).today()),
        depot.overview());
    depot.endPlanning(null);
    if (depot.hasAsked(operation)) {
      Handovers.clear(depot, tx);
    }
  }
}
