package org.vendplan.runtime.messaging;

/**
 * An event cannot be true, and its job does not need it. It becomes a dead letter, and the job goes
 * on.
 */
public final class StrayEventException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StrayEventException(String cause) {
    super(cause, null, false, false);
  }
}
