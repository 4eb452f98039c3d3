package org.vendplan.formats.table;

/** The values that a number may take, ends included. */
public record Range(double least, double most) {
  public static final Range SHARE = new Range(0, 1);
  public static final Range MONEY = new Range(0, 1e12);
  public static final Range MINUTES = new Range(0, 1440);
  public static final Range UNITS = new Range(1, 100_000);
  public static final Range LOAD = new Range(1, 1e9);
  public static final Range DAYS = new Range(1, 3660);
  public static final Range SIGNED = new Range(-1e12, 1e12);

  public double check(String text, double value) {
    if (!(value >= least && value <= most)) {
      throw new BadValueException(
          text, "must be from " + Decimals.plain(least) + " to " + Decimals.plain(most));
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
