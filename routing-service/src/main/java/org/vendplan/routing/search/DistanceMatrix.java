package org.vendplan.routing.search;

import java.util.Arrays;

/**
 * Distances between places, of which place 0 is the depot: stored, or computed from coordinates.
 *
 * @param outbound by origin and destination; empty if distances are computed
 * @param inbound its transpose, so that both directions of one place are read from the cache
 */
public record DistanceMatrix(
    float[][] outbound, float[][] inbound, double[] x, double[] y, boolean rounded) {
  /** With more places the matrix outgrows the processor's cache, and a square root is quicker. */
  private static final int MAX_STORED_PLACES = 600;

  /** The length or duration of the drive from one place to another. */
  public interface DriveMeasure {
    double between(int from, int to);
  }

  public static DistanceMatrix of(int places, DriveMeasure distance) {
    float[][] outbound = new float[places][places];
    float[][] inbound = new float[places][places];
    for (int from = 0; from < places; from++) {
      for (int to = 0; to < places; to++) {
        outbound[from][to] = from == to ? 0 : (float) distance.between(from, to);
        inbound[to][from] = outbound[from][to];
      }
    }
    float[][] transpose = Arrays.deepEquals(outbound, inbound) ? outbound : inbound;
    return new DistanceMatrix(outbound, transpose, new double[0], new double[0], false);
  }

  /** Straight lines, exact or rounded to the nearest whole number. */
  public static DistanceMatrix euclidean(double[] x, double[] y, boolean rounded) {
    var computed = new DistanceMatrix(new float[0][], new float[0][], x, y, rounded);
    return x.length > MAX_STORED_PLACES ? computed : of(x.length, computed::between);
  }

  public double between(int from, int to) {
    return isStored() ? outbound[from][to] : straightLine(from, to);
  }

  /** The same as {@code between(from, to)}, but quicker where many calls share {@code to}. */
  double into(int to, int from) {
    return isStored() ? inbound[to][from] : straightLine(to, from);
  }

  boolean isStored() {
    return outbound.length > 0;
  }

  double straightLine(int from, int to) {
    double east = x[from] - x[to];
    double north = y[from] - y[to];
    double length = Math.sqrt(east * east + north * north);
    return rounded ? Math.floor(length + 0.5) : length;
  }
}
