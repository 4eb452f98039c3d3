package org.vendplan.formats.value;

/** A cell or setting cannot be used. The message says why; the reader adds where. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 60;

  public BadValueException(String value, String fault) {
    super(value.isEmpty() ? "is empty" : "'" + shortened(value) + "' " + fault, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }

  private static String shortened(String value) {
    return value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
  }
}
