package org.vendplan.allocation.planning.profit;

/** Temporary. */
public final class Tune {
  private Tune() {}

  public static double get(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}
