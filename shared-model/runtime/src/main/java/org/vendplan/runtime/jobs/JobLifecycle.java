package org.vendplan.runtime.jobs;

import static java.util.stream.Collectors.toMap;

import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.errors.TooManyJobsException;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.store.JobStore;

/**
 * Starts, ends and deletes a service's jobs. Each service has one bean that extends this. Ending a
 * job that has already ended, or that belongs to another service, does nothing.
 */
public abstract class JobLifecycle<J extends Job> {
  @Inject EndedJobs endedJobs;

  @Inject
  @ConfigProperty(name = "vendplan.most-jobs", defaultValue = "32")
  int jobLimit;

  private final Class<J> type;
  private final String noun;
  private final JobStore store;

  /** {@code noun} is what messages call such a job. */
  protected JobLifecycle(Class<J> type, String noun) {
    this.type = type;
    this.noun = noun;
    store = JobStore.forEntity(type);
  }

  /** A number that changes whenever the job advances. */
  protected abstract long progress(String id, Transaction tx);

  protected abstract void onEnded(String id, Transaction tx);

  protected void onDeleted(String id, Transaction tx) {}

  /** The jobs that the service began for itself, which neither count for the limit nor expire. */
  protected Collection<String> internalJobs(Transaction tx) {
    return List.of();
  }

  /** Applies the limit over all replicas. Call it in the transaction that starts a user's job. */
  public void requireCapacity(Transaction tx) {
    store.lockForAdmission(tx);
    if (countRunning(tx) >= jobLimit) {
      throw new TooManyJobsException(jobLimit);
    }
  }

  public void start(J job, Transaction tx) {
    tx.insert(job);
  }

  public Optional<J> find(String id, Transaction tx) {
    return tx.find(type, id);
  }

  public J get(String id, Transaction tx) {
    return find(id, tx)
        .orElseThrow(() -> new ResourceNotFoundException("there is no " + noun + " '" + id + "'"));
  }

  public Optional<J> lockIfRunning(String id, Transaction tx) {
    store.lock(id, tx);
    return find(id, tx).filter(Job::isRunning);
  }

  /** Takes a job from {@link #lockIfRunning}, and saves it as done. */
  public void finish(J job, Transaction tx) {
    end(job, JobState.DONE, null, tx);
  }

  public void cancel(String id, Transaction tx) {
    lockIfRunning(id, tx).ifPresent(job -> end(job, JobState.CANCELLED, null, tx));
  }

  public void fail(String id, String reason, Transaction tx) {
    lockIfRunning(id, tx).ifPresent(job -> end(job, JobState.FAILED, reason, tx));
  }

  /** A running job is refused, and one that is already gone is no error. */
  public void delete(String id, Transaction tx) {
    Optional<J> job = find(id, tx);
    if (job.filter(Job::isRunning).isPresent()) {
      throw new ConflictException("the job is running; cancel it first");
    }
    if (job.isPresent()) {
      store.delete(id, tx);
      onDeleted(id, tx);
    }
  }

  /** Deletes the jobs that have ended, and that began more than this many days ago. */
  public void deleteExpired(int days, Transaction tx) {
    usersJobs(store.endedAndOlderThan(days, tx), tx).forEach(id -> delete(id, tx));
  }

  public long countRunning(Transaction tx) {
    return usersJobs(store.running(tx), tx).size();
  }

  public Map<String, Long> progressOfRunningJobs(Transaction tx) {
    return store.running(tx).stream().collect(toMap(id -> id, id -> progress(id, tx)));
  }

  private List<String> usersJobs(List<String> ids, Transaction tx) {
    Collection<String> internal = internalJobs(tx);
    return ids.stream().filter(id -> !internal.contains(id)).toList();
  }

  private void end(J job, JobState outcome, @Nullable String reason, Transaction tx) {
    job.end(outcome, reason);
    tx.update(job);
    endedJobs.add(job.id(), tx);
    onEnded(job.id(), tx);
  }
}
