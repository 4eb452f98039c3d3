package org.vendplan.domain.network;

/** A span in minutes from the beginning of a planning day. */
public record TimeWindow(double from, double to) {
  /** Minutes. Absorbs rounding in a sum of drives that should end exactly at closing time. */
  public static final double TOLERANCE = 1e-7;

  public double middle() {
    return (from + to) / 2;
  }

  public boolean notClosedAt(double minute) {
    return minute <= to + TOLERANCE;
  }
}
