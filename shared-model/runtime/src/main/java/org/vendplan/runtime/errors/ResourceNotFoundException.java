package org.vendplan.runtime.errors;

/** The request names something that does not exist. */
public final class ResourceNotFoundException extends RuntimeException {
  public ResourceNotFoundException(String message) {
    super(message);
  }
}
