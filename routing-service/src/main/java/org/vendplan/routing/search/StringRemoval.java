package org.vendplan.routing.search;

/** Removes a string of consecutive stops from each of a few trips that pass near a seed stop. */
final class StringRemoval {
  private static final double MAX_LENGTH = 10;

  // A split string spares a run of stops in its middle. The run ends with a chance at each stop.
  private static final double SPLIT_CHANCE = 0.5;
  private static final double SPLIT_END_CHANCE = 0.01;

  private final LinkedRoutes routes;
  private final NeighbourLists neighbours;
  private final SearchRandom random;
  private final long[] lastRuinOfTrip;
  private long ruinNumber;

  StringRemoval(LinkedRoutes routes, NeighbourLists neighbours, SearchRandom random) {
    this.routes = routes;
    this.neighbours = neighbours;
    this.random = random;
    lastRuinOfTrip = new long[routes.tripSize.length];
  }

  void removeAround(int seedStop, double meanRemoved, InsertionQueue removed) {
    ruinNumber++;
    double stopsPerVan = routes.servedCount / Math.max(1.0, routes.fleet.usedCount);
    double maxLength = Math.max(1, Math.min(Math.min(MAX_LENGTH, meanRemoved), stopsPerVan));
    int strings = (int) (1 + random.fraction() * (4 * meanRemoved / (1 + maxLength) - 1));
    int[] nearest = neighbours.nearest()[seedStop];
    for (int i = -1; i < nearest.length && strings > 0; i++) {
      int stop = i < 0 ? seedStop : nearest[i];
      int trip = routes.tripOf[stop];
      if (trip != LinkedRoutes.NO_TRIP && lastRuinOfTrip[trip] != ruinNumber) {
        lastRuinOfTrip[trip] = ruinNumber;
        strings--;
        int length = (int) (1 + random.fraction() * Math.min(routes.tripSize[trip], maxLength));
        removeString(stop, length, removed);
      }
    }
  }

  /** Removes every stop of a van, which saves its fixed cost if the others can take them. */
  void emptyVan(int van, InsertionQueue removed) {
    for (int trip = routes.firstTrip(van); trip < routes.firstTrip(van + 1); trip++) {
      while (routes.tripSize[trip] > 0) {
        remove(routes.next[routes.depotOf(trip)], removed);
      }
    }
  }

  private void removeString(int stop, int length, InsertionQueue removed) {
    int tripSize = routes.tripSize[routes.tripOf[stop]];
    int spared = 0;
    if (length > 1 && length < tripSize && random.chance(SPLIT_CHANCE)) {
      spared = 1;
      while (length + spared < tripSize && !random.chance(SPLIT_END_CHANCE)) {
        spared++;
      }
    }
    int sparedFrom = spared == 0 ? length : 1 + random.below(length - 1);
    int node = startOfRandomSpan(stop, length + spared);
    for (int i = 0; i < length + spared; i++) {
      int following = routes.next[node];
      if (i < sparedFrom || i >= sparedFrom + spared) {
        remove(node, removed);
      }
      node = following;
    }
  }

  /** The first of so many consecutive stops of a trip, among which is this one. */
  private int startOfRandomSpan(int stop, int span) {
    int behind = span - 1;
    int last = stop;
    for (int ahead = random.below(span); ahead > 0 && routes.isStop(routes.next[last]); ahead--) {
      last = routes.next[last];
      behind--;
    }
    int first = stop;
    for (; behind > 0 && routes.isStop(routes.previous[first]); behind--) {
      first = routes.previous[first];
    }
    return first;
  }

  private void remove(int stop, InsertionQueue removed) {
    routes.remove(stop);
    removed.add(stop);
  }
}
