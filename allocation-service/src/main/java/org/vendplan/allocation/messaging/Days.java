package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.vendplan.allocation.daily.Morning;
import org.vendplan.allocation.daily.Schedule;
import org.vendplan.allocation.store.Plans;
import org.vendplan.allocation.store.ScheduleRow;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Plan;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.NotYetException;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/** Answers the beginning of a day with the machines that are due. */
@Singleton
class Days implements Handler<DayBegan> {
  private final Networks networks;
  private final Plans plans;
  private final EndedJobs ended;
  private final Outbox outbox;

  private final RealDays real;

  Days(Networks networks, Plans plans, EndedJobs ended, Outbox outbox, RealDays real) {
    this.real = real;
    this.networks = networks;
    this.plans = plans;
    this.ended = ended;
    this.outbox = outbox;
  }

  @Override
  public Class<DayBegan> type() {
    return DayBegan.class;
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
      throw new NotYetException("day " + (morning.day() - 1) + " of " + trial.key());
    }
    Territory territory = networks.territory(trial.network(), trial.depot(), tx);
    Plan plan =
        plans
            .find(trial.plan(), tx)
            .orElseThrow(() -> new NotYetException("the plan " + trial.plan().key()));
    Schedule schedule =
        before
            .map(ScheduleRow::schedule)
            .orElseGet(() -> Schedule.start(plan))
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
            Morning.refills(territory, plan, schedule, morning),
            plan.roundsOn(morning.day())),
        tx);
  }
}
