package org.vendplan.routing.search;

/** Finds a stop's cheapest position, now and then overlooking one so that the search varies. */
final class CheapestInsertion {
  private static final int NEAR = 30;
  private static final double BLINK = 0.01;
  private static final int FEW = 24;

  /** With more trips than this, all their ends are tried only now and then. */
  private static final int FEW_TRIPS = 32;

  private static final int NEAREST = 8;
  private static final double REACH = 1.5;
  private static final int NEW_VAN = -1;

  private final LinkedRoutes tours;
  private final NeighbourLists neighbours;
  private final SearchRandom dice;
  private final double blink;
  private AdaptivePenalties prices = AdaptivePenalties.strict();
  private float[] from = {};
  private float[] to = {};
  private int stop;
  private int units;
  private double best;
  private int bestAfter;
  private int bestType;

  CheapestInsertion(LinkedRoutes tours, NeighbourLists neighbours, SearchRandom dice) {
    this.tours = tours;
    this.neighbours = neighbours;
    this.dice = dice;
    // Among a handful of stops, a position has to be overlooked more often for anything new to
    // come.
    blink = BLINK + 2.0 / (10 + (double) tours.stops * tours.stops);
  }

  /** The cost of the cheapest position, or {@code limit} if none is cheaper than that. */
  double find(int newStop, int load, AdaptivePenalties penalties, double limit) {
    stop = newStop;
    units = load;
    prices = penalties;
    best = limit;
    bestAfter = NEW_VAN;
    tours.lateness();
    from = tours.distances.rowFrom(stop);
    to = tours.distances.rowTo(stop);
    if (tours.served <= FEW) {
      tryEverywhere();
    } else {
      tryNeighbours();
      tryDepotDrives();
    }
    tryNewVan();
    return best;
  }

  /** Whether the position last found costs the same for this other load, which then goes there. */
  boolean holds(int load) {
    int room =
        bestAfter == NEW_VAN
            ? tours.fleet.types[bestType].capacity()
            : tours.room[tours.tripOf[bestAfter]];
    boolean same = load == units || Math.max(load, units) <= room;
    units = load;
    return same;
  }

  /** Puts the stop where the last call to {@link #find} found room. */
  void apply() {
    if (bestAfter == NEW_VAN) {
      int van = tours.fleet.spare();
      tours.retype(van, bestType);
      bestAfter = tours.depotOf(van * tours.tripsEach + dice.below(tours.tripsEach));
    }
    tours.insert(stop, bestAfter, units);
  }

  /**
   * A stop further away than the best detour is long seldom lies on a drive that passes close by.
   */
  private void tryNeighbours() {
    int[] near = neighbours.of()[stop];
    float[] apart = neighbours.distance()[stop];
    int[] tripOf = tours.tripOf;
    for (int i = 0, tried = 0; tried < NEAR && i < near.length; i++) {
      int other = near[i];
      int trip = tripOf[other];
      if (trip != LinkedRoutes.OUT) {
        if (++tried > NEAREST && apart[i] * tours.distanceCost[trip] > best * REACH) {
          return;
        }
        double overload = overloadCost(trip);
        if (overload < best) {
          tryAfter(other, trip, overload);
          tryAfter(tours.previous[other], trip, overload);
        }
      }
    }
  }

  /**
   * The drives from and to the depot are long, and may pass a stop that has no neighbour on them.
   */
  private void tryDepotDrives() {
    int trips = tours.fleet.touched * tours.tripsEach;
    if (trips <= FEW_TRIPS || dice.below(trips) < FEW_TRIPS) {
      int[] room = tours.room;
      for (int trip = 0; trip < trips; trip++) {
        if (room[trip] >= units) {
          tryEnds(trip);
        }
      }
    } else {
      for (int i = 0; i < tours.thinnedCount; i++) {
        tryEnds(tours.thinned[i]);
      }
    }
  }

  private void tryEnds(int trip) {
    double overload = overloadCost(trip);
    if (overload < best && tours.fleet.stops[tours.vanOf[trip]] > 0) {
      tryAfter(tours.depotOf(trip), trip, overload);
      tryAfter(tours.previous[tours.depotOf(trip)], trip, overload);
    }
  }

  private void tryEverywhere() {
    FleetUsage fleet = tours.fleet;
    for (int i = 0; i < fleet.used; i++) {
      int first = fleet.order[i] * tours.tripsEach;
      for (int trip = first; trip < first + tours.tripsEach; trip++) {
        double overload = overloadCost(trip);
        int node = tours.depotOf(trip);
        for (int left = tours.size[trip]; left >= 0 && overload < best; left--) {
          tryAfter(node, trip, overload);
          node = tours.next[node];
        }
      }
    }
  }

  private void tryAfter(int node, int trip, double overload) {
    int before = tours.place(node);
    int behind = tours.place(tours.next[node]);
    double way =
        from.length > 0
            ? (double) to[before] + from[behind]
            : tours.distances.straight(stop, before) + tours.distances.straight(stop, behind);
    double detour = way - tours.onward[node];
    double cost = overload + detour * tours.distanceCost[trip];
    if (cost < best) {
      if (tours.timetable.limited) {
        cost += prices.time * tours.timetable.added(tours, stop, node);
      }
      if (cost < best && !dice.chance(blink)) {
        best = cost;
        bestAfter = node;
      }
    }
  }

  private void tryNewVan() {
    double distance = tours.distances.to(stop, 0) + tours.distances.from(stop, 0);
    for (int type = 0; type < tours.fleet.types.length; type++) {
      VanType van = tours.fleet.types[type];
      double cost = prices.vanShare * van.fixedCost() + van.distanceCost() * distance;
      if (cost < best && tours.fleet.hasSpare(type)) {
        cost += prices.load * Math.max(0, units - van.capacity());
        cost += tours.timetable.limited ? prices.time * tours.timetable.alone(stop, van) : 0;
        if (cost < best) {
          best = cost;
          bestAfter = NEW_VAN;
          bestType = type;
        }
      }
    }
  }

  private double overloadCost(int trip) {
    return prices.load * (units - Math.min(units, Math.max(0, tours.room[trip])));
  }
}
