package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EarlyEventException;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Answers the beginning of a simulated day with the machines that are due. */
@Singleton
public class SimulatedMorningService {
  @Inject NetworkCatalog networks;
  @Inject PublishedPlanRepository plans;
  @Inject TrialScheduleRepository schedules;
  @Inject EndedJobs endedJobs;
  @Inject Outbox outbox;

  public void listDueMachines(DayBegan morning, Transaction tx) {
    Trial trial = morning.trial();
    int day = morning.day();
    Optional<TrialSchedule> yesterday = schedules.lock(trial, tx);
    if (yesterday.isEmpty() && endedJobs.contains(trial.run(), tx)) {
      return;
    }
    if (yesterday.map(TrialSchedule::day).orElse(0) != day - 1) {
      throw new EarlyEventException("day " + (day - 1) + " of " + trial.key());
    }
    DepotTerritory territory = networks.territory(trial.network(), trial.depot(), tx);
    DepotPlan plan =
        plans
            .find(trial.planId(), tx)
            .orElseThrow(() -> new EarlyEventException("the plan " + trial.planId().key()));
    RefillSchedule before =
        yesterday
            .map(TrialSchedule::schedule)
            .orElseGet(() -> RefillSchedule.start(territory, plan));
    RefillSchedule schedule = before.after(morning, plan);
    schedules.save(new TrialSchedule(trial, day, schedule), tx);
    List<RefillOrder> refills = DueMachineSelector.refills(territory, plan, schedule, morning);
    outbox.publish(new MachinesDue(trial, day, refills, plan.roundsOn(day)), tx);
  }
}
