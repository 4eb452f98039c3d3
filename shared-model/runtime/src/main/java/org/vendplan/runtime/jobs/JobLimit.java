package org.vendplan.runtime.jobs;

import jakarta.inject.Singleton;
import jakarta.ws.rs.ClientErrorException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.runtime.database.Transaction;

/** Refuses a job while the service, with all its replicas, is running too many. */
@Singleton
public class JobLimit {
  private final JobOwner jobs;
  private final int most;

  JobLimit(
      JobOwner jobs, @ConfigProperty(name = "vendplan.most-jobs", defaultValue = "32") int most) {
    this.jobs = jobs;
    this.most = most;
  }

  /** To be called in the transaction that adds the job. */
  public void admit(Transaction tx) {
    tx.select(Integer.class, "select 1 from pg_advisory_xact_lock(2, 0)");
    if (jobs.running(tx) >= most) {
      throw new ClientErrorException(
          most + " jobs are running, which is the limit; try again later", 429);
    }
  }
}
