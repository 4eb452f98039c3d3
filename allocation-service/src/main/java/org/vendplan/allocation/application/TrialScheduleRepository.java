package org.vendplan.allocation.application;

import java.util.Optional;
import org.vendplan.domain.event.Trial;
import org.vendplan.runtime.database.Transaction;

/** For each running trial, when its machines were last refilled and are next due. */
public interface TrialScheduleRepository {
  Optional<TrialSchedule> lock(Trial trial, Transaction tx);

  void save(TrialSchedule schedule, Transaction tx);

  void deleteOfRun(String run, Transaction tx);
}
