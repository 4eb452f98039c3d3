package org.vendplan.runtime.errors;

/** A write named a version that somebody else has changed since. */
public final class StaleVersionException extends RuntimeException {
  public StaleVersionException(String message) {
    super(message);
  }
}
