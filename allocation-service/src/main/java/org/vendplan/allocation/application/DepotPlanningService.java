package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanPublished;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Works out a depot's plan, whether a plan job, a simulation or an operation has requested it. */
@Singleton
public class DepotPlanningService {
  @Inject NetworkCatalog networks;
  @Inject PlanJobLifecycle jobs;
  @Inject EndedJobs endedJobs;
  @Inject PublishedPlanRepository plans;
  @Inject TrialScheduleRepository schedules;
  @Inject Outbox outbox;

  /** Where weeks repeat, profit first offers routing the gaps between visits to choose from. */
  public void plan(PlanId id, Transaction tx) {
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    Runnable checkpoint = endedJobs.checkpoint(id.job());
    if (DepotPlanner.needsCalendar(territory, id.policy())) {
      outbox.publish(new OptionsOffered(id, DepotPlanner.gapOptions(territory, checkpoint)), tx);
    } else {
      publish(id, DepotPlanner.plan(territory, id.policy(), checkpoint), tx);
    }
  }

  /** Finishes a plan of the policy profit, once routing has chosen its visit days. */
  public void fitToCalendar(PlanId id, VisitCalendar calendar, Transaction tx) {
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    publish(id, DepotPlanner.plan(territory, calendar, endedJobs.checkpoint(id.job())), tx);
  }

  /** Stops the work for a job or simulation that has ended. Only a plan job keeps its plans. */
  public void stopWork(String job, Transaction tx) {
    endedJobs.add(job, tx);
    schedules.deleteOfRun(job, tx);
    if (jobs.find(job, tx).isEmpty()) {
      plans.deleteOfJob(job, tx);
    }
  }

  private void publish(PlanId id, DepotPlan plan, Transaction tx) {
    // Empty for a simulation. The lock lets the last depot see the plans of all the others.
    Optional<PlanJob> job = jobs.lockIfRunning(id.job(), tx);
    if (endedJobs.contains(id.job(), tx)) {
      return;
    }
    plans.add(id, plan, tx);
    outbox.publish(new PlanPublished(id, plan), tx);
    if (job.isPresent() && plans.count(id.job(), tx) == job.get().depots) {
      jobs.finish(job.get(), tx);
    }
  }
}
