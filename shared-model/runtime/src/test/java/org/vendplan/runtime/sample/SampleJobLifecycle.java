package org.vendplan.runtime.sample;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.jobs.JobLifecycle;

/** A lifecycle whose hooks a test can set and observe. */
@Singleton
public class SampleJobLifecycle extends JobLifecycle<SampleJob> {
  public final Map<String, Long> stepsDone = new ConcurrentHashMap<>();
  public final List<String> internal = new CopyOnWriteArrayList<>();
  public final List<String> ended = new CopyOnWriteArrayList<>();
  public final List<String> deleted = new CopyOnWriteArrayList<>();

  public SampleJobLifecycle() {
    super(SampleJob.class, "sample job");
  }

  /** Starts a job as a user's request would, and returns its id. */
  public String admitAndStart(Transaction tx) {
    requireCapacity(tx);
    var job = new SampleJob();
    start(job, tx);
    return job.id();
  }

  @Override
  protected long progress(String id, Transaction tx) {
    return stepsDone.getOrDefault(id, 0L);
  }

  @Override
  protected void onEnded(String id, Transaction tx) {
    ended.add(id);
  }

  @Override
  protected void onDeleted(String id, Transaction tx) {
    deleted.add(id);
  }

  @Override
  protected Collection<String> internalJobs(Transaction tx) {
    return internal;
  }
}
