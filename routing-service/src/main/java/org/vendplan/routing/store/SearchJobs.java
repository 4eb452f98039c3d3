package org.vendplan.routing.store;

import jakarta.inject.Singleton;
import java.util.Optional;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;
import org.vendplan.runtime.messaging.Outbox;

/** Starts and ends search jobs. A job that has ended stays as it is. */
@Singleton
public class SearchJobs extends JobLifecycle<SearchJob> {

  private final Outbox outbox;

  SearchJobs(Outbox outbox) {
    super(SearchJob.class, "search");
    this.outbox = outbox;
  }

  public JobStatus start(VrpInstance instance, SearchSettings spec, Transaction tx) {
    SearchJob job = new SearchJob(spec);
    start(job, tx);
    tx.execute(
        "insert into search_instance (job, content) values ($1, $2)",
        job.id(),
        Json.write(instance));
    tx.execute("insert into search_progress (job, percent) values ($1, 0)", job.id());
    outbox.publish(new SearchRequested(job.id()), tx);
    return job.status(0);
  }

  /** Empty once the job has ended. */
  public Optional<VrpInstance> instance(String id, Transaction tx) {
    return tx
        .select(String.class, "select content from search_instance where job = $1", id)
        .stream()
        .findFirst()
        .map(json -> Json.read(json, VrpInstance.class));
  }

  public void saveProgress(String id, int percent, Transaction tx) {
    tx.execute("update search_progress set percent = $2 where job = $1", id, percent);
  }

  public JobStatus status(SearchJob job, Transaction tx) {
    return job.status((int) progress(job.id(), tx));
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return tx.selectFirst(Integer.class, "select percent from search_progress where job = $1", id)
        .orElse(0);
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    tx.execute("delete from search_instance where job = $1", id);
  }

  public void solved(String id, String solution, Transaction tx) {
    lockIfRunning(id, tx)
        .ifPresent(
            job -> {
              job.setSolution(solution);
              finish(job, tx);
            });
  }
}
