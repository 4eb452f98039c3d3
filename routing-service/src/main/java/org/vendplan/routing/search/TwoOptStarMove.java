package org.vendplan.routing.search;

/**
 * Lets two trips that pass each other exchange their ends, which strings alone would take ages to
 * do.
 */
final class TwoOptStarMove {
  private static final int NEAR = 10;

  private final LinkedRoutes tours;
  private final NeighbourLists neighbours;
  private final SearchRandom dice;
  private final int[] moved;

  TwoOptStarMove(LinkedRoutes tours, NeighbourLists neighbours, SearchRandom dice) {
    this.tours = tours;
    this.neighbours = neighbours;
    this.dice = dice;
    moved = new int[tours.stops];
  }

  /** Joins the stop to a neighbour on another trip, if the loads then come near to fitting. */
  void at(int stop) {
    int[] near = neighbours.of()[stop];
    if (near.length == 0 || !tours.serves(stop)) {
      return;
    }
    int other = near[dice.below(Math.min(NEAR, near.length))];
    if (!tours.serves(other) || tours.tripOf[other] == tours.tripOf[stop]) {
      return;
    }
    int[] onward = dice.chance(0.5) ? tours.next : tours.previous;
    int[] otherOnward = dice.chance(0.5) ? tours.next : tours.previous;
    int split = collect(onward[stop], onward, 0);
    int end = collect(other, otherOnward, split);
    long shifted = 0;
    for (int i = 0; i < end; i++) {
      shifted += i < split ? -tours.load[moved[i]] : tours.load[moved[i]];
    }
    long excess =
        Math.max(
            shifted - tours.room[tours.tripOf[stop]], -shifted - tours.room[tours.tripOf[other]]);
    if (excess > 2L * tours.load[stop]) {
      return;
    }
    int otherEnd = otherOnward == tours.next ? tours.previous[other] : tours.next[other];
    for (int i = 0; i < end; i++) {
      tours.remove(moved[i]);
    }
    attach(stop, onward, split, end);
    attach(otherEnd, otherOnward, 0, split);
  }

  private int collect(int first, int[] direction, int offset) {
    int end = offset;
    for (int node = first; node <= tours.stops; node = direction[node]) {
      moved[end++] = node;
    }
    return end;
  }

  private void attach(int node, int[] direction, int from, int to) {
    int last = node;
    for (int i = from; i < to; i++) {
      tours.insert(
          moved[i], direction == tours.next ? last : tours.previous[last], tours.load[moved[i]]);
      last = moved[i];
    }
  }
}
