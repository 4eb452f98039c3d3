package org.vendplan.routing.search;

import java.util.Arrays;

/** The removed stops that wait to be inserted again, each at most once. */
final class InsertionQueue {
  private final RoutingProblem problem;
  private final SearchRandom random;
  private final boolean[] queued;

  /** The stop in the low half of each, and its sort key in the high half. */
  private final long[] entries;

  private int size;

  InsertionQueue(RoutingProblem problem, SearchRandom random) {
    this.problem = problem;
    this.random = random;
    queued = new boolean[problem.stops() + 1];
    entries = new long[problem.stops()];
  }

  void clear() {
    while (size > 0) {
      queued[get(--size)] = false;
    }
  }

  void add(int stop) {
    if (!queued[stop]) {
      queued[stop] = true;
      entries[size++] = stop;
    }
  }

  int size() {
    return size;
  }

  int get(int index) {
    return (int) entries[index];
  }

  /** Draws an order: random, or heaviest, farthest, nearest or dearest to skip first. */
  void sortByRandomRule(boolean allowBySkipCost) {
    int rule = random.below(allowBySkipCost ? 15 : 11);
    for (int i = 0; i < size; i++) {
      int stop = get(i);
      double priority =
          switch (rule) {
            case 0, 1, 2, 3 -> random.fraction();
            case 4, 5, 6, 7 -> problem.loads()[stop] + random.fraction();
            case 8, 9 -> problem.distances().between(0, stop);
            case 10 -> 1 / (1 + problem.distances().between(0, stop));
            default -> Math.max(0, problem.skipCosts()[stop]);
          };
      long sortKey = (long) Integer.MAX_VALUE - Float.floatToRawIntBits((float) priority);
      entries[i] = sortKey << 32 | stop;
    }
    Arrays.sort(entries, 0, size);
  }
}
