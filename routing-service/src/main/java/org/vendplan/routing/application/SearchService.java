package org.vendplan.routing.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.formats.vrplib.VrplibSolutionWriter;
import org.vendplan.routing.instance.VrpInstanceSolver;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;

/** Solves an uploaded VRPLIB or Solomon instance as a job, from request to solution. */
@Singleton
public class SearchService {
  private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;
  private static final String NO_SOLUTION =
      "no routes were found that serve every customer with the vans that there are;"
          + " a longer search may find some";

  @Inject Database database;
  @Inject SearchLifecycle jobs;
  @Inject SearchRepository searches;
  @Inject EndedJobs endedJobs;
  @Inject Outbox outbox;

  /** Saves the request, and publishes it so that any replica can {@link #solve} it. */
  public JobStatus start(VrpInstance instance, SearchSettings settings) {
    return database.call(
        tx -> {
          jobs.requireCapacity(tx);
          var job = new VrpInstanceJob(settings);
          jobs.start(job, tx);
          searches.add(job.id(), instance, tx);
          outbox.publish(new SearchRequested(job.id()), tx);
          return job.status(0);
        });
  }

  public void solve(String id, Transaction tx) {
    VrpInstance instance = searches.findInstance(id, tx).orElse(null);
    if (instance == null) {
      return; // The job has already ended.
    }
    var routes = VrpInstanceSolver.solve(instance, jobs.get(id, tx).settings(), reporter(id));
    if (routes.isEmpty()) {
      jobs.fail(id, NO_SOLUTION, tx);
    } else {
      String solution = VrplibSolutionWriter.of(instance, routes.get());
      jobs.lockIfRunning(id, tx).ifPresent(job -> jobs.finish(job.solvedBy(solution), tx));
    }
  }

  public JobStatus status(String id) {
    return database.call(tx -> jobs.get(id, tx).status(searches.percentDone(id, tx)));
  }

  public JobStatus cancel(String id) {
    database.run(tx -> jobs.cancel(id, tx));
    return status(id);
  }

  public void delete(String id) {
    database.run(tx -> jobs.delete(id, tx));
  }

  public String solution(String id) {
    return database.call(tx -> jobs.get(id, tx)).requireSolution();
  }

  /** Stops the search if its job has ended, and saves its progress once a second. */
  private DoubleConsumer reporter(String id) {
    Runnable checkpoint = endedJobs.checkpoint(id);
    var lastReport = new AtomicLong(System.nanoTime());
    return spent -> {
      checkpoint.run();
      long last = lastReport.get();
      long now = System.nanoTime();
      if (now - last > NANOS_BETWEEN_REPORTS && lastReport.compareAndSet(last, now)) {
        database.run(tx -> searches.savePercentDone(id, (int) Math.min(99, 100 * spent), tx));
      }
    };
  }
}
