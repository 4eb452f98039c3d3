package org.vendplan.routing.search;

/** 2-opt*: two trips that pass near each other exchange their tails, in either direction. */
final class TwoOptStarMove {
  private static final int CANDIDATE_NEIGHBOURS = 10;

  private final LinkedRoutes routes;
  private final NeighbourLists neighbours;
  private final SearchRandom random;

  /** The stops of one tail, followed by those of the other. */
  private final int[] tails;

  TwoOptStarMove(LinkedRoutes routes, NeighbourLists neighbours, SearchRandom random) {
    this.routes = routes;
    this.neighbours = neighbours;
    this.random = random;
    tails = new int[routes.stopCount];
  }

  /** Joins the stop to a neighbour on another trip, if the loads then come near to fitting. */
  void tryAt(int stop) {
    int[] nearest = neighbours.nearest()[stop];
    if (nearest.length == 0 || !routes.serves(stop)) {
      return;
    }
    int other = nearest[random.below(Math.min(CANDIDATE_NEIGHBOURS, nearest.length))];
    if (!routes.serves(other) || routes.tripOf[other] == routes.tripOf[stop]) {
      return;
    }
    int[] direction = random.chance(0.5) ? routes.next : routes.previous;
    int[] otherDirection = random.chance(0.5) ? routes.next : routes.previous;
    int split = collectTail(direction[stop], direction, 0);
    int end = collectTail(other, otherDirection, split);
    long loadGained = 0;
    for (int i = 0; i < end; i++) {
      loadGained += i < split ? -routes.load[tails[i]] : routes.load[tails[i]];
    }
    long overload = loadGained - routes.room[routes.tripOf[stop]];
    long otherOverload = -loadGained - routes.room[routes.tripOf[other]];
    if (Math.max(overload, otherOverload) > 2L * routes.load[stop]) {
      return;
    }
    int otherCut = otherDirection == routes.next ? routes.previous[other] : routes.next[other];
    for (int i = 0; i < end; i++) {
      routes.remove(tails[i]);
    }
    attachTail(stop, direction, split, end);
    attachTail(otherCut, otherDirection, 0, split);
  }

  /** Copies the stops from this node to the depot into the tails, and returns their end index. */
  private int collectTail(int first, int[] direction, int offset) {
    int end = offset;
    for (int node = first; routes.isStop(node); node = direction[node]) {
      tails[end++] = node;
    }
    return end;
  }

  private void attachTail(int node, int[] direction, int from, int to) {
    for (int i = from; i < to; i++) {
      int last = i == from ? node : tails[i - 1];
      int predecessor = direction == routes.next ? last : routes.previous[last];
      routes.insertAfter(predecessor, tails[i], routes.load[tails[i]]);
    }
  }
}
