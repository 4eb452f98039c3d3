package org.vendplan.simulation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.RunListEntry;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.results.RunResults;

/** Lists, cancels and deletes runs, and gives their status and results. */
@Singleton
public class RunManagementService {
  @Inject Database database;
  @Inject NetworkWaiter networkWaiter;
  @Inject RunLifecycle runs;
  @Inject RunOutputRepository repository;

  /** The newest first, and without their warnings. */
  public List<RunListEntry> list(int limit) {
    return database.call(
        tx -> repository.newest(limit, tx).stream().map(run -> listEntry(run, tx)).toList());
  }

  public JobStatus status(String id) {
    SimulationRun run = database.call(tx -> runs.get(id, tx));
    List<String> warnings = run.state() == JobState.DONE ? resultsOf(run).warnings() : List.of();
    return database.call(tx -> status(run, warnings, tx));
  }

  public JobStatus cancel(String id) {
    database.run(tx -> runs.cancel(id, tx));
    return status(id);
  }

  public void delete(String id) {
    database.run(tx -> runs.delete(id, tx));
  }

  public RunResults results(String id) {
    return resultsOf(database.call(tx -> runs.get(id, tx)));
  }

  RunResults resultsOf(SimulationRun run) {
    run.requireDone("there are no results, because the run is");
    return repository.results(run, networkWaiter.await(run.spec().network()));
  }

  JobStatus status(SimulationRun run, List<String> warnings, Transaction tx) {
    long plans = repository.countPlans(run.id(), tx);
    return run.status(plans, repository.countDaysPlayed(run.id(), tx), warnings);
  }

  private RunListEntry listEntry(SimulationRun run, Transaction tx) {
    Instant roundedToMillis = run.created().plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS);
    return new RunListEntry(run.id(), roundedToMillis, run.spec(), status(run, List.of(), tx));
  }
}
