package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.allocation.store.PlanJobs;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.network.NetworkCatalog;

/** Finishes a plan when its calendar arrives. */
@Singleton
class CalendarChosenHandler implements EventHandler<CalendarChosen> {
  private final NetworkCatalog networks;
  private final PlanJobs jobs;
  private final EndedJobs ended;

  CalendarChosenHandler(NetworkCatalog networks, PlanJobs jobs, EndedJobs ended) {
    this.networks = networks;
    this.jobs = jobs;
    this.ended = ended;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(CalendarChosen event, Transaction tx) {
    PlanId id = event.id();
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    jobs.deliver(
        id, DepotPlanner.plan(territory, event.calendar(), ended.checkpoint(id.job())), tx);
  }
}
