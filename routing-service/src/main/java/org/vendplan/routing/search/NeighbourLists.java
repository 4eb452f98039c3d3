package org.vendplan.routing.search;

import java.util.Arrays;

/** Each stop's nearest other stops, nearest first. */
record NeighbourLists(int[][] of, float[][] distance, double spacing) {
  private static final int KEPT = 100;

  /** The spacing is the mean distance to the five nearest, which sets the scale of a change. */
  static NeighbourLists in(RoutingProblem problem) {
    int stops = problem.stops();
    int kept = Math.max(0, Math.min(KEPT, stops - 1));
    DistanceMatrix distances = problem.distances();
    int[][] near = new int[stops + 1][0];
    float[][] apart = new float[stops + 1][kept];
    long[] keys = new long[4 * KEPT];
    double[] gaps = new double[stops];
    for (int stop = 1; stop <= stops; stop++) {
      int size = 0;
      long limit = Long.MAX_VALUE;
      for (int other = 1; other <= stops; other++) {
        float distance = (float) Math.min(distances.from(stop, other), distances.to(stop, other));
        long key = (long) Float.floatToRawIntBits(distance) << 32 | other;
        if (other != stop && key < limit) {
          keys[size++] = key;
        }
        if (size == keys.length) {
          Arrays.sort(keys);
          size = kept;
          limit = keys[kept];
        }
      }
      Arrays.sort(keys, 0, size);
      near[stop] = new int[kept];
      for (int i = 0; i < kept; i++) {
        near[stop][i] = (int) keys[i];
        apart[stop][i] = Float.intBitsToFloat((int) (keys[i] >>> 32));
        gaps[stop - 1] += i < 5 ? apart[stop][i] / Math.min(5, kept) : 0;
      }
    }
    // A few far or unreachable stops must not set the scale for all.
    Arrays.sort(gaps);
    double spacing = Arrays.stream(gaps, 0, stops - stops / 10).average().orElse(0);
    return new NeighbourLists(near, apart, spacing);
  }
}
