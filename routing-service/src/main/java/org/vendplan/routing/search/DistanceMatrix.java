package org.vendplan.routing.search;

import java.util.Arrays;

/** Distances between places, where place 0 is the depot. */
public final class DistanceMatrix {
  /** Beyond this a table outgrows the processor's cache, and a square root is quicker. */
  private static final int LARGEST_TABLE = 600;

  private static final float[] NO_ROW = {};

  private final float[][] from;
  private final float[][] to;
  private final double[] x;
  private final double[] y;
  private final boolean rounded;
  private final boolean tabled;

  /** A figure for each ordered pair of places. */
  @FunctionalInterface
  public interface Measure {
    double between(int from, int to);
  }

  private DistanceMatrix(float[][] from, float[][] to, double[] x, double[] y, boolean rounded) {
    this.from = from;
    this.to = to;
    this.x = x;
    this.y = y;
    this.rounded = rounded;
    tabled = from.length > 0;
  }

  public static DistanceMatrix of(int places, Measure measure) {
    float[][] from = new float[places][places];
    float[][] to = new float[places][places];
    for (int a = 0; a < places; a++) {
      for (int b = 0; b < places; b++) {
        from[a][b] = a == b ? 0 : (float) measure.between(a, b);
        to[b][a] = from[a][b];
      }
    }
    return new DistanceMatrix(
        from, Arrays.deepEquals(from, to) ? from : to, new double[0], new double[0], false);
  }

  /** Straight lines, exact or to the nearest whole number. */
  public static DistanceMatrix onPlane(double[] x, double[] y, boolean rounded) {
    DistanceMatrix computed = new DistanceMatrix(new float[0][], new float[0][], x, y, rounded);
    return x.length > LARGEST_TABLE ? computed : of(x.length, computed::from);
  }

  public double from(int here, int there) {
    return tabled ? from[here][there] : straight(here, there);
  }

  /** The way back from there, read from the row of {@code here}, which is likely in the cache. */
  double to(int here, int there) {
    return tabled ? to[here][there] : straight(here, there);
  }

  /** The distances from a place, by destination; empty if they are computed. */
  float[] rowFrom(int here) {
    return tabled ? from[here] : NO_ROW;
  }

  float[] rowTo(int here) {
    return tabled ? to[here] : NO_ROW;
  }

  double straight(int a, int b) {
    double east = x[a] - x[b];
    double north = y[a] - y[b];
    double length = Math.sqrt(east * east + north * north);
    return rounded ? Math.floor(length + 0.5) : length;
  }
}
