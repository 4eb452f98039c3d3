package org.vendplan.runtime.messaging;

/** An event overtook one that it needs, on another partition. It is tried again later. */
public final class EarlyEventException extends RuntimeException {
  public EarlyEventException(String missing) {
    super(missing + " has not arrived", null, false, false);
  }
}
