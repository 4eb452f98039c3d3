package org.vendplan.runtime.jobs;

import java.util.Map;
import org.vendplan.runtime.database.Transaction;

/** The bean that keeps a service's jobs. */
public interface JobOwner {
  /** Does nothing for a job that has ended, or that belongs to another service. */
  void fail(String job, String reason, Transaction tx);

  /** For each running job, a number that changes whenever it moves on. */
  Map<String, Long> progress(Transaction tx);

  /** How many jobs that users asked for are running. */
  long running(Transaction tx);

  /** Deletes the jobs that have ended, and began more than this many days ago. */
  void expire(int days, Transaction tx);
}
