package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.formats.vrplib.VrplibSolutionWriter;
import org.vendplan.routing.instance.VrpInstanceSolver;
import org.vendplan.routing.store.SearchJob;
import org.vendplan.routing.store.SearchJobs;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;

/** Solves an instance. */
@Singleton
class SearchRequestedHandler implements EventHandler<SearchRequested> {
  private static final long REPORT_EVERY_NANOS = 1_000_000_000;

  private final Database database;
  private final SearchJobs jobs;
  private final EndedJobs ended;

  SearchRequestedHandler(Database database, SearchJobs jobs, EndedJobs ended) {
    this.database = database;
    this.jobs = jobs;
    this.ended = ended;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(SearchRequested event, Transaction tx) {
    String id = event.id();
    jobs.instance(id, tx)
        .ifPresent(
            instance ->
                VrpInstanceSolver.solve(
                        instance, tx.find(SearchJob.class, id).orElseThrow().spec(), watcher(id))
                    .ifPresentOrElse(
                        routes -> jobs.solved(id, VrplibSolutionWriter.of(instance, routes), tx),
                        () ->
                            jobs.fail(
                                id,
                                "no routes were found that serve every customer with the vans that"
                                    + " there are; a longer search may find some",
                                tx)));
  }

  private DoubleConsumer watcher(String id) {
    Runnable checkpoint = ended.checkpoint(id);
    AtomicLong reported = new AtomicLong(System.nanoTime());
    return spent -> {
      checkpoint.run();
      long last = reported.get();
      if (System.nanoTime() - last > REPORT_EVERY_NANOS
          && reported.compareAndSet(last, System.nanoTime())) {
        database.run(tx -> jobs.saveProgress(id, (int) Math.min(99, 100 * spent), tx));
      }
    };
  }
}
