package org.vendplan.routing.search;

import java.util.Arrays;

/** The stops that wait to be put back, each at most once. */
final class InsertionQueue {
  private final RoutingProblem problem;
  private final SearchRandom dice;
  private final boolean[] waiting;
  private final int[] stops;
  private final long[] keys;
  private int size;

  InsertionQueue(RoutingProblem problem, SearchRandom dice) {
    this.problem = problem;
    this.dice = dice;
    waiting = new boolean[problem.stops() + 1];
    stops = new int[problem.stops()];
    keys = new long[problem.stops()];
  }

  void clear() {
    while (size > 0) {
      waiting[stops[--size]] = false;
    }
  }

  void add(int stop) {
    if (!waiting[stop]) {
      waiting[stop] = true;
      stops[size++] = stop;
    }
  }

  int size() {
    return size;
  }

  int get(int index) {
    return stops[index];
  }

  /**
   * Puts them in one of several orders: at random, heaviest, farthest, nearest or most valuable
   * first.
   */
  void shuffle(boolean byValueToo) {
    int order = dice.below(byValueToo ? 15 : 11);
    for (int i = 0; i < size; i++) {
      int stop = stops[i];
      double rank =
          switch (order) {
            case 0, 1, 2, 3 -> dice.unit();
            case 4, 5, 6, 7 -> problem.loads()[stop] + dice.unit();
            case 8, 9 -> problem.distances().from(0, stop);
            case 10 -> 1 / (1 + problem.distances().from(0, stop));
            default -> Math.max(0, problem.values()[stop]);
          };
      keys[i] = (long) (Integer.MAX_VALUE - Float.floatToRawIntBits((float) rank)) << 32 | stop;
    }
    Arrays.sort(keys, 0, size);
    for (int i = 0; i < size; i++) {
      stops[i] = (int) keys[i];
    }
  }
}
