package org.vendplan.runtime.errors;

/** The service is running as many jobs as it may. */
public final class TooManyJobsException extends RuntimeException {
  public TooManyJobsException(int limit) {
    super(limit + " jobs are running, which is the limit; try again later");
  }
}
