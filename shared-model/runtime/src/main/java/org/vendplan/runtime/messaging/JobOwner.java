package org.vendplan.runtime.messaging;

import org.vendplan.runtime.database.Transaction;

/** The bean that keeps a service's jobs. */
public interface JobOwner {
  /** Does nothing for a job that has ended, or that belongs to another service. */
  void fail(String job, String reason, Transaction tx);
}
