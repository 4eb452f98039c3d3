package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.allocation.planning.Planner;
import org.vendplan.allocation.store.PlanJobs;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.Territory;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.network.Networks;

/** Finishes a plan when its calendar arrives. */
@Singleton
class ChosenCalendars implements Handler<CalendarChosen> {
  private final Networks networks;
  private final PlanJobs jobs;
  private final EndedJobs ended;

  ChosenCalendars(Networks networks, PlanJobs jobs, EndedJobs ended) {
    this.networks = networks;
    this.jobs = jobs;
    this.ended = ended;
  }

  @Override
  public Class<CalendarChosen> type() {
    return CalendarChosen.class;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(CalendarChosen event, Transaction tx) {
    PlanId id = event.id();
    Territory territory = networks.territory(id.network(), id.depot(), tx);
    jobs.deliver(id, Planner.plan(territory, event.calendar(), ended.checkpoint(id.job())), tx);
  }
}
