package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.allocation.replenishment.RefillSchedule;
import org.vendplan.allocation.store.PlanStore;
import org.vendplan.allocation.store.ScheduleRow;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EarlyEventException;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Answers the beginning of a day with the machines that are due. */
@Singleton
class DayBeganHandler implements EventHandler<DayBegan> {
  private final NetworkCatalog networks;
  private final PlanStore plans;
  private final EndedJobs ended;
  private final Outbox outbox;

  private final RoutesBuiltHandler real;

  DayBeganHandler(
      NetworkCatalog networks,
      PlanStore plans,
      EndedJobs ended,
      Outbox outbox,
      RoutesBuiltHandler real) {
    this.real = real;
    this.networks = networks;
    this.plans = plans;
    this.ended = ended;
    this.outbox = outbox;
  }

  @Override
  public void handle(DayBegan morning, Transaction tx) {
    if (morning.standings() != null) {
      real.list(morning, morning.standings(), tx);
      return;
    }
    Trial trial = morning.trial();
    Optional<ScheduleRow> before = tx.lock(ScheduleRow.class, trial.key());
    if (before.isEmpty() && ended.contains(trial.run(), tx)) {
      return;
    }
    if (before.map(ScheduleRow::day).orElse(0) != morning.day() - 1) {
      throw new EarlyEventException("day " + (morning.day() - 1) + " of " + trial.key());
    }
    DepotTerritory territory = networks.territory(trial.network(), trial.depot(), tx);
    DepotPlan plan =
        plans
            .find(trial.planId(), tx)
            .orElseThrow(() -> new EarlyEventException("the plan " + trial.planId().key()));
    RefillSchedule schedule =
        before
            .map(ScheduleRow::schedule)
            .orElseGet(() -> RefillSchedule.start(plan))
            .after(morning, plan);
    ScheduleRow today = new ScheduleRow(trial, morning.day(), schedule);
    if (before.isPresent()) {
      tx.update(today);
    } else {
      tx.insert(today);
    }
    outbox.publish(
        new MachinesDue(
            trial,
            morning.day(),
            DueMachineSelector.refills(territory, plan, schedule, morning),
            plan.roundsOn(morning.day())),
        tx);
  }
}
