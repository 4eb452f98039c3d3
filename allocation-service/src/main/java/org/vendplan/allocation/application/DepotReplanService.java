package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.Job;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Requests a new plan for a depot in operation, and adopts it when its job has ended. */
@Singleton
class DepotReplanService {
  @Inject NetworkCatalog networks;
  @Inject NetworkService networkService;
  @Inject PlanJobLifecycle jobs;
  @Inject PublishedPlanRepository plans;
  @Inject IncomingMachineRepository incoming;
  @Inject JournalRepository journals;
  @Inject Outbox outbox;

  /** The request takes the same topics as any other, with the installed layouts pinned. */
  void requestPlan(
      OperatedDepot depot, VendingOperation operation, Network estimate, Transaction tx) {
    IncomingMachines arriving = incoming.at(depot.id(), tx);
    Network network = DepotPlanState.networkToPlan(depot.state().orElse(null), arriving, estimate);
    var job = new PlanJob(networkService.add(network, tx), 1);
    jobs.start(job, tx);
    var id = new PlanId(job.id(), job.network, operation.policy(), depot.name());
    outbox.publish(new PlanRequested(id), tx);
    depot.awaitPlan(id, operation);
  }

  boolean isAwaitingPlan(OperatedDepot depot, Transaction tx) {
    return depot
        .pendingPlan()
        .flatMap(pending -> jobs.find(pending.plan().job(), tx))
        .filter(Job::isRunning)
        .isPresent();
  }

  /** Says whether a plan was pending. A depot whose job failed keeps the plan that it had. */
  boolean adoptPendingPlan(
      OperatedDepot depot, VendingOperation operation, Instant now, Transaction tx) {
    OperatedDepot.PendingPlan pending = depot.pendingPlan().orElse(null);
    if (pending == null) {
      return false;
    }
    depot.stopAwaitingPlan();
    PlanId id = pending.plan();
    DepotPlan plan = plans.find(id, tx).orElse(null);
    if (plan == null) {
      String cause = jobs.find(id.job(), tx).flatMap(Job::failure).orElse("the job was cancelled");
      depot.setFailure("it could not be planned: " + cause);
      return true;
    }
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    int today = new DepotClock(territory, now).today();
    DepotPlanState before = depot.state().orElse(null);
    IncomingMachines arriving = incoming.at(depot.id(), tx);
    DepotPlanState state =
        DepotPlanState.adopt(
            before, arriving, pending.statedNetwork(), id, territory.network(), plan, today);
    Map<String, PinnedChoices> statedPins = new HashMap<>();
    for (Machine machine : networks.get(pending.statedNetwork(), tx).machines()) {
      boolean isNew =
          before == null
              || !before.machines().containsKey(machine.name())
              || arriving.added().contains(machine.name());
      if (machine.pins() != null && isNew && !arriving.moved().containsKey(machine.name())) {
        statedPins.put(machine.name(), machine.pins());
      }
    }
    depot.setState(state.withStatedPins(statedPins), depot.overview());
    // What was reported of a newcomer before it had a plan has not been booked yet.
    Set<String> unbooked = new HashSet<>(arriving.added());
    if (depot.failure().isPresent()) {
      unbooked.addAll(arriving.moved().keySet());
    }
    journals
        .firstDate(operation.name(), unbooked, tx)
        .ifPresent(date -> journals.noteChange(depot.id(), date, Duration.ZERO, tx));
    depot.setFailure(null);
    if (depot.hasRequestedPlanFor(operation)) {
      incoming.clear(depot.id(), tx);
    }
    return true;
  }
}
