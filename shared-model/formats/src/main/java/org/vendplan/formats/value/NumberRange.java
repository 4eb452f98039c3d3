package org.vendplan.formats.value;

/** The values that a number may take, both ends included. */
public record NumberRange(double min, double max) {
  public static final NumberRange SHARE = new NumberRange(0, 1);
  public static final NumberRange MONEY = new NumberRange(0, 1e12);
  public static final NumberRange MINUTES = new NumberRange(0, 1440);
  public static final NumberRange UNITS = new NumberRange(1, 100_000);
  public static final NumberRange LOAD = new NumberRange(1, 1e9);
  public static final NumberRange DAYS = new NumberRange(1, 3660);
  public static final NumberRange SIGNED = new NumberRange(-1e12, 1e12);

  /** Returns the value if it is in range. A refusal quotes the text that the user wrote. */
  public double check(String text, double value) {
    if (!(value >= min && value <= max)) {
      String ends = NumberFormats.plain(min) + " to " + NumberFormats.plain(max);
      throw new BadValueException(text, "must be from " + ends);
    }
    return value;
  }

  public int checkWhole(String text, double value) {
    if (check(text, value) != Math.rint(value)) {
      throw new BadValueException(text, "must be a whole number");
    }
    return (int) value;
  }
}
