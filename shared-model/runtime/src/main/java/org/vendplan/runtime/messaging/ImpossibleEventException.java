package org.vendplan.runtime.messaging;

/** An event does not fit its job's state. It becomes a dead letter, but the job goes on. */
public final class ImpossibleEventException extends RuntimeException {
  public ImpossibleEventException(String cause) {
    super(cause, null, false, false);
  }
}
