package org.vendplan.simulation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;
import org.vendplan.runtime.messaging.Outbox;

/** Adds what is special about simulation runs to the lifecycle that all jobs share. */
@Singleton
class RunLifecycle extends JobLifecycle<SimulationRun> {
  @Inject RunOutputRepository repository;
  @Inject RecordedCustomersRepository recordings;
  @Inject Outbox outbox;

  RunLifecycle() {
    super(SimulationRun.class, "run");
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return repository.countPlans(id, tx) + repository.countDaysPlayed(id, tx);
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    outbox.publish(new RunEnded(id), tx);
  }

  @Override
  public void deleteExpired(int days, Transaction tx) {
    super.deleteExpired(days, tx);
    recordings.deleteUnusedOlderThan(days, tx);
  }
}
