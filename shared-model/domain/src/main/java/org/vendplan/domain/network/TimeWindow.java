package org.vendplan.domain.network;

/** A span in minutes from the beginning of a planning day. */
public record TimeWindow(double from, double to) {
  /** Absorbs the rounding in a sum of drives that ends on the dot. */
  public static final double TOLERANCE = 1e-7;

  public double middle() {
    return (from + to) / 2;
  }

  /** Whether the window has not yet closed at this minute. */
  public boolean notClosedAt(double minute) {
    return minute <= to + TOLERANCE;
  }
}
