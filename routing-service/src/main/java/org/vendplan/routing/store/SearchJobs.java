package org.vendplan.routing.store;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobOwner;
import org.vendplan.runtime.jobs.JobTable;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Outbox;

/** Starts and ends search jobs. A job that has ended stays as it is. */
@Singleton
public class SearchJobs implements JobOwner {
  public static final JobTable TABLE = new JobTable("search_job");

  private final Outbox outbox;
  private final EndedJobs ended;

  SearchJobs(Outbox outbox, EndedJobs ended) {
    this.outbox = outbox;
    this.ended = ended;
  }

  public JobStatus start(VrpInstance instance, SearchSettings spec, Transaction tx) {
    SearchJob job = new SearchJob(spec);
    tx.insert(job);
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

  public void progress(String id, int percent, Transaction tx) {
    tx.execute("update search_progress set percent = $2 where job = $1", id, percent);
  }

  public JobStatus status(SearchJob job, Transaction tx) {
    return job.status(
        tx.select(Integer.class, "select percent from search_progress where job = $1", job.id())
            .get(0));
  }

  @Override
  public void fail(String job, String reason, Transaction tx) {
    end(job, JobState.FAILED, reason, tx);
  }

  @Override
  public Map<String, Long> progress(Transaction tx) {
    return TABLE.progress(
        "select percent from search_progress where search_progress.job = job.id", tx);
  }

  @Override
  public long running(Transaction tx) {
    return TABLE.running(tx).size();
  }

  @Override
  public void expire(int days, Transaction tx) {
    TABLE.endedAndOlderThan(days, tx).forEach(id -> TABLE.delete(id, tx));
  }

  public void end(String id, JobState outcome, String text, Transaction tx) {
    tx.lock(SearchJob.class, id)
        .filter(job -> job.state() == JobState.RUNNING)
        .ifPresent(
            job -> {
              job.end(outcome, text);
              tx.update(job);
              tx.execute("delete from search_instance where job = $1", id);
              ended.add(id, tx);
            });
  }
}
