package org.vendplan.formats.value;

/** A cell or setting cannot be used. The message says why; whoever catches it adds where. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED_LENGTH = 60;

  public BadValueException(String value, String fault) {
    super(value.isEmpty() ? "is empty" : "'" + shortened(value) + "' " + fault, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  /** Cuts a user's text to a length that a message can quote. */
  public static String shortened(String text) {
    return text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
  }
}
