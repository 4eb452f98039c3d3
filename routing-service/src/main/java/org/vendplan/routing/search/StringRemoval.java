package org.vendplan.routing.search;

/** Takes runs of consecutive stops out of a few trips that pass near one stop. */
final class StringRemoval {

  private static final double LONGEST = 10;
  private static final double SPLIT = 0.5;
  private static final double SPLIT_END = 0.01;

  private final LinkedRoutes tours;
  private final NeighbourLists neighbours;
  private final SearchRandom dice;
  private final long[] ruinedIn;
  private long round;

  StringRemoval(LinkedRoutes tours, NeighbourLists neighbours, SearchRandom dice) {
    this.tours = tours;
    this.neighbours = neighbours;
    this.dice = dice;
    ruinedIn = new long[tours.size.length];
  }

  /** Takes out about {@code mean} stops. */
  void around(int seed, double mean, InsertionQueue removed) {
    round++;
    double longest =
        Math.max(
            1, Math.min(Math.min(LONGEST, mean), tours.served / Math.max(1.0, tours.fleet.used)));
    int strings = (int) (1 + dice.unit() * (4 * mean / (1 + longest) - 1));
    int[] near = neighbours.of()[seed];
    for (int i = -1; i < near.length && strings > 0; i++) {
      int stop = i < 0 ? seed : near[i];
      int trip = tours.tripOf[stop];
      if (trip != LinkedRoutes.OUT && ruinedIn[trip] != round) {
        ruinedIn[trip] = round;
        strings--;
        cut(stop, (int) (1 + dice.unit() * Math.min(tours.size[trip], longest)), removed);
      }
    }
  }

  /** Takes out every stop of a van, which saves its fixed cost if the others can take them. */
  void wholeVan(int van, InsertionQueue removed) {
    for (int trip = van * tours.tripsEach; trip < (van + 1) * tours.tripsEach; trip++) {
      while (tours.size[trip] > 0) {
        take(tours.next[tours.depotOf(trip)], removed);
      }
    }
  }

  /** Half the time a stretch in the middle of the string is spared. */
  private void cut(int stop, int length, InsertionQueue removed) {
    int size = tours.size[tours.tripOf[stop]];
    int spared = 0;
    if (length > 1 && length < size && dice.chance(SPLIT)) {
      spared = 1;
      while (length + spared < size && !dice.chance(SPLIT_END)) {
        spared++;
      }
    }
    int sparedFrom = spared == 0 ? length : 1 + dice.below(length - 1);
    int node = firstOfString(stop, length + spared);
    for (int i = 0; i < length + spared; i++) {
      int following = tours.next[node];
      if (i < sparedFrom || i >= sparedFrom + spared) {
        take(node, removed);
      }
      node = following;
    }
  }

  private int firstOfString(int stop, int span) {
    int missing = span - 1;
    int last = stop;
    for (int ahead = dice.below(span); ahead > 0 && tours.next[last] <= tours.stops; ahead--) {
      last = tours.next[last];
      missing--;
    }
    int first = stop;
    for (; missing > 0 && tours.previous[first] <= tours.stops; missing--) {
      first = tours.previous[first];
    }
    return first;
  }

  private void take(int stop, InsertionQueue removed) {
    tours.remove(stop);
    removed.add(stop);
  }
}
