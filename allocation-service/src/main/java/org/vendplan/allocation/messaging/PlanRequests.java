package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.planning.Planner;
import org.vendplan.allocation.store.PlanJobs;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.network.Territory;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.network.Networks;

/** Plans a depot. */
@Singleton
class PlanRequests implements Handler<PlanRequested> {
  private final Networks networks;
  private final PlanJobs jobs;
  private final EndedJobs ended;

  PlanRequests(Networks networks, PlanJobs jobs, EndedJobs ended) {
    this.networks = networks;
    this.jobs = jobs;
    this.ended = ended;
  }

  @Override
  public Class<PlanRequested> type() {
    return PlanRequested.class;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(PlanRequested event, Transaction tx) {
    PlanId id = event.id();
    Territory territory = networks.territory(id.network(), id.depot(), tx);
    jobs.deliver(id, Planner.plan(territory, id.policy(), ended.checkpoint(id.job())), tx);
  }
}
