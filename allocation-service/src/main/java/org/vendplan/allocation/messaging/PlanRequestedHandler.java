package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.allocation.planning.profit.ProfitPolicy;
import org.vendplan.allocation.store.PlanJobs;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Plans a depot, or for the policy profit, offers routing the gaps to choose from. */
@Singleton
class PlanRequestedHandler implements EventHandler<PlanRequested> {
  private final NetworkCatalog networks;
  private final PlanJobs jobs;
  private final EndedJobs ended;

  private final Outbox outbox;

  PlanRequestedHandler(NetworkCatalog networks, PlanJobs jobs, EndedJobs ended, Outbox outbox) {
    this.outbox = outbox;
    this.networks = networks;
    this.jobs = jobs;
    this.ended = ended;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(PlanRequested event, Transaction tx) {
    PlanId id = event.id();
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    Runnable checkpoint = ended.checkpoint(id.job());
    if (id.policy() == Policy.PROFIT) {
      outbox.publish(new OptionsOffered(id, ProfitPolicy.gapOptions(territory, checkpoint)), tx);
    } else {
      jobs.deliver(id, DepotPlanner.plan(territory, id.policy(), checkpoint), tx);
    }
  }
}
