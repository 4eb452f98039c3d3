package org.vendplan.domain.benchmark;

import java.util.Arrays;
import java.util.List;

/**
 * A vehicle routing problem with one depot and identical vans, in which distance is also time.
 * Arrays are by place, and the depot is place 0.
 *
 * @param table every distance, where the file lists them; otherwise empty
 * @param closes {@link #NO_DEADLINE} where there is none; the depot's is when vans must be home
 * @param vans {@link Integer#MAX_VALUE} where there is no limit
 */
public record VrpInstance(
    double[] x,
    double[] y,
    double[][] table,
    DistanceRounding rounding,
    int[] loads,
    double[] service,
    double[] opens,
    double[] closes,
    int capacity,
    int vans) {
  public static final double NO_DEADLINE = 1e15;

  /** How a family of instances rounds straight-line distances. */
  public enum DistanceRounding {
    NEAREST,
    DOWN_TO_TENTHS,
    NONE
  }

  public int stopCount() {
    return loads.length - 1;
  }

  public boolean hasTimeLimits() {
    return Arrays.stream(closes).anyMatch(time -> time < NO_DEADLINE);
  }

  public double distance(int from, int to) {
    if (table.length > 0) {
      return from == to ? 0 : table[from][to];
    }
    double east = x[from] - x[to];
    double north = y[from] - y[to];
    double length = Math.sqrt(east * east + north * north);
    return switch (rounding) {
      case NEAREST -> Math.floor(length + 0.5);
      case DOWN_TO_TENTHS -> Math.floor(length * 10) / 10;
      case NONE -> length;
    };
  }

  public double totalDistance(List<List<Integer>> routes) {
    double total = 0;
    for (List<Integer> route : routes) {
      int here = 0;
      for (int stop : route) {
        total += distance(here, stop);
        here = stop;
      }
      total += distance(here, 0);
    }
    return total;
  }
}
