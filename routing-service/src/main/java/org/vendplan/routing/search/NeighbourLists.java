package org.vendplan.routing.search;

import java.util.Arrays;

/**
 * Each stop's nearest other stops, nearest first, by the shorter of the two directions.
 *
 * @param spacing the mean distance from a stop to its five nearest
 */
record NeighbourLists(int[][] nearest, float[][] distances, double spacing) {
  private static final int MAX_LENGTH = 100;

  static NeighbourLists of(RoutingProblem problem) {
    int stops = problem.stops();
    int length = Math.max(0, Math.min(MAX_LENGTH, stops - 1));
    DistanceMatrix matrix = problem.distances();
    int[][] nearest = new int[stops + 1][length];
    float[][] distances = new float[stops + 1][length];
    double[] spacings = new double[stops];
    // A key is a distance and a stop in one long. Whenever the buffer fills, the far ones go.
    long[] keys = new long[4 * MAX_LENGTH];
    for (int stop = 1; stop <= stops; stop++) {
      int size = 0;
      long cutoff = Long.MAX_VALUE;
      for (int other = 1; other <= stops; other++) {
        float distance = (float) Math.min(matrix.between(stop, other), matrix.into(stop, other));
        long key = (long) Float.floatToRawIntBits(distance) << 32 | other;
        if (other != stop && key < cutoff) {
          keys[size++] = key;
        }
        if (size == keys.length) {
          Arrays.sort(keys);
          size = length;
          cutoff = keys[length];
        }
      }
      Arrays.sort(keys, 0, size);
      for (int i = 0; i < length; i++) {
        nearest[stop][i] = (int) keys[i];
        distances[stop][i] = Float.intBitsToFloat((int) (keys[i] >>> 32));
        spacings[stop - 1] += i < 5 ? distances[stop][i] / Math.min(5, length) : 0;
      }
    }
    // The most remote tenth is left out, so that a few unreachable stops do not set the scale.
    Arrays.sort(spacings);
    double spacing = Arrays.stream(spacings, 0, stops - stops / 10).average().orElse(0);
    return new NeighbourLists(nearest, distances, spacing);
  }
}
