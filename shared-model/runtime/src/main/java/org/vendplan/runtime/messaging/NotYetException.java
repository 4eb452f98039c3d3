package org.vendplan.runtime.messaging;

/** An event overtook one that it needs, on another partition. It is tried again later. */
public final class NotYetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NotYetException(String missing) {
    super(missing + " has not arrived", null, false, false);
  }
}
