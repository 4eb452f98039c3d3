package org.vendplan.demand.reconciliation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The cumulative sum over time of sales intervals: piecewise linear, with jumps at instants. */
public final class RunningTotal {
  /** The minutes at which an interval begins or ends, in order. They index the other arrays. */
  private final double[] breakpoints;

  private final double[] jumps;
  private final double[] slopes;
  private final double[] totals;

  public RunningTotal(List<SalesInterval> intervals, ToDoubleFunction<SalesInterval> quantity) {
    double[] ends = new double[2 * intervals.size()];
    Arrays.setAll(ends, k -> k % 2 == 0 ? intervals.get(k / 2).from() : intervals.get(k / 2).to());
    breakpoints = sortedDistinct(ends);
    jumps = new double[breakpoints.length];
    slopes = new double[breakpoints.length];
    totals = new double[breakpoints.length];
    for (SalesInterval interval : intervals) {
      double value = quantity.applyAsDouble(interval);
      if (interval.to() <= interval.from()) {
        jumps[floorIndex(interval.to())] += value;
      } else {
        double slope = value / (interval.to() - interval.from());
        slopes[floorIndex(interval.from())] += slope;
        slopes[floorIndex(interval.to())] -= slope;
      }
    }
    for (int k = 0; k < breakpoints.length; k++) {
      totals[k] = extrapolate(k - 1, breakpoints[k]) + jumps[k];
      slopes[k] += k == 0 ? 0 : slopes[k - 1];
    }
  }

  public static RunningTotal ofUnits(List<SalesInterval> intervals) {
    return new RunningTotal(intervals, SalesInterval::units);
  }

  /** Overwrites its argument. A stream's {@code distinct()} would box every value. */
  public static double[] sortedDistinct(double[] values) {
    Arrays.sort(values);
    int size = 0;
    for (double value : values) {
      if (size == 0 || values[size - 1] < value) {
        values[size++] = value;
      }
    }
    return Arrays.copyOf(values, size);
  }

  /** Includes sales at this very minute, since a customer at the van's arrival comes first. */
  public double until(double minute) {
    return extrapolate(floorIndex(minute), minute);
  }

  /** Leaves out sales at this very minute. */
  public double before(double minute) {
    int k = Arrays.binarySearch(breakpoints, minute);
    return until(minute) - (k < 0 ? 0 : jumps[k]);
  }

  public double between(double from, double to) {
    return until(to) - until(from);
  }

  /** The minutes after one and before another at which the total jumps or bends. */
  public DoubleStream breakpointsBetween(double from, double to) {
    return Arrays.stream(breakpoints, floorIndex(from) + 1, floorIndex(to) + 1)
        .filter(minute -> minute < to);
  }

  /** The end of the last interval; negative infinity if there is none. */
  public double end() {
    return breakpoints.length == 0 ? Double.NEGATIVE_INFINITY : breakpoints[breakpoints.length - 1];
  }

  boolean changesBetween(double from, double to) {
    return Math.abs(between(from, to)) > 1e-6;
  }

  /** Whether there are sales before, within and after an interval. */
  boolean runsThrough(double from, double to) {
    return floorIndex(from) >= 0 && to <= end() && changesBetween(from, to);
  }

  private int floorIndex(double minute) {
    int found = Arrays.binarySearch(breakpoints, minute);
    return found < 0 ? -found - 2 : found;
  }

  private double extrapolate(int k, double minute) {
    return k < 0 ? 0 : totals[k] + slopes[k] * (minute - breakpoints[k]);
  }
}
