package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.vendplan.allocation.application.TrialSchedule;
import org.vendplan.allocation.application.TrialScheduleRepository;
import org.vendplan.domain.event.Trial;
import org.vendplan.runtime.database.Transaction;

/** The table schedule. */
@Singleton
class TrialScheduleStore implements TrialScheduleRepository {
  @Override
  public Optional<TrialSchedule> lock(Trial trial, Transaction tx) {
    return tx.lock(TrialSchedule.class, trial.key());
  }

  @Override
  public void save(TrialSchedule schedule, Transaction tx) {
    if (schedule.day() == 1) {
      tx.insert(schedule);
    } else {
      tx.update(schedule);
    }
  }

  @Override
  public void deleteOfRun(String run, Transaction tx) {
    tx.mutate("delete from schedule where run = ?1", run);
  }
}
