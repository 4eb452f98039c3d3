package org.vendplan.allocation.application;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.store.MachineTransferStore;
import org.vendplan.allocation.store.PlanStore;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Asks for a real depot's plan, by the same topics as any other, and takes it on when it is ready.
 */
@Singleton
class DepotReplanService {
  private final NetworkCatalog networks;
  private final PlanStore plans;
  private final Outbox outbox;

  DepotReplanService(NetworkCatalog networks, PlanStore plans, Outbox outbox) {
    this.networks = networks;
    this.plans = plans;
    this.outbox = outbox;
  }

  void ask(OperatedDepot depot, VendingOperation operation, Network estimate, Transaction tx) {
    Network network =
        DepotState.networkToPlan(
            depot.state().orElse(null), MachineTransferStore.at(depot, tx), estimate);
    NetworkChecked checked = new NetworkChecked(ContentDigest.of(Json.write(network)), network);
    networks.add(checked, tx);
    PlanJob job = new PlanJob(checked.id(), 1);
    tx.insert(job);
    PlanId id = new PlanId(job.id(), checked.id(), operation.policy(), depot.name());
    outbox.publish(List.of(checked, new PlanRequested(id)), tx);
    depot.ask(new OperatedDepot.Planning(id, operation.network()), operation);
  }

  /** For a job that has ended. A depot whose job failed goes on with the plan that it had. */
  void collect(
      OperatedDepot depot,
      VendingOperation operation,
      OperatedDepot.Planning planning,
      Instant now,
      Transaction tx) {
    PlanId id = planning.plan();
    Optional<DepotPlan> plan = plans.find(id, tx);
    if (plan.isEmpty()) {
      depot.endPlanning(
          "it could not be planned: "
              + tx.find(PlanJob.class, id.job())
                  .flatMap(PlanJob::failure)
                  .orElse("the job was cancelled"));
      return;
    }
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    depot.keep(
        DepotState.adopt(
            depot.state().orElse(null),
            MachineTransferStore.at(depot, tx),
            planning.stated(),
            id,
            territory.network(),
            plan.get(),
            new DepotClock(territory, now).today()),
        depot.overview());
    depot.endPlanning(null);
    if (depot.hasAsked(operation)) {
      MachineTransferStore.clear(depot, tx);
    }
  }
}
