package org.vendplan.runtime.errors;

/** The request does not fit the present state of what it names. */
public final class ConflictException extends RuntimeException {
  public ConflictException(String message) {
    super(message);
  }
}
