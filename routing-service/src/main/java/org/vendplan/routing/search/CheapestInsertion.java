package org.vendplan.routing.search;

/** Greedy insertion with blinks: a stop's cheapest position, now and then overlooking one. */
final class CheapestInsertion {
  private static final int MAX_STOPS_FOR_FULL_SCAN = 24;
  private static final int MIN_NEIGHBOURS = 8;
  private static final int MAX_NEIGHBOURS = 30;

  /** A neighbour more than this many best detours away is seldom on a drive that passes close. */
  private static final double NEIGHBOUR_REACH = 1.5;

  /** With more trips than this, the depot legs of all of them are tried only now and then. */
  private static final int MAX_TRIPS_FOR_FULL_SCAN = 32;

  private static final int NEW_VAN = -1;

  private final LinkedRoutes routes;
  private final NeighbourLists neighbours;
  private final SearchRandom random;
  private final double blinkChance;

  // The last call to find, and its result.
  private AdaptivePenalties penalties = AdaptivePenalties.prohibitive();
  private float[] outbound = {};
  private float[] inbound = {};
  private int stop;
  private int load;
  private double bestCost;
  private int bestPredecessor;
  private int bestVanType;

  CheapestInsertion(LinkedRoutes routes, NeighbourLists neighbours, SearchRandom random) {
    this.routes = routes;
    this.neighbours = neighbours;
    this.random = random;
    // A tiny problem needs more blinks to reach any new solution.
    blinkChance = 0.01 + 2.0 / (10 + (double) routes.stopCount * routes.stopCount);
  }

  /** Inserts the stop if that costs less than the limit, and says whether it did. */
  boolean tryInsert(int stop, int load, AdaptivePenalties penalties, double limit) {
    boolean found = find(stop, load, penalties, limit) < limit;
    if (found) {
      apply();
    }
    return found;
  }

  /** The penalized cost of the cheapest position, or the limit if none is cheaper than that. */
  double find(int stop, int load, AdaptivePenalties penalties, double limit) {
    this.stop = stop;
    this.load = load;
    this.penalties = penalties;
    bestCost = limit;
    bestPredecessor = NEW_VAN;
    routes.times.refresh();
    if (routes.distances.isStored()) {
      outbound = routes.distances.outbound()[stop];
      inbound = routes.distances.inbound()[stop];
    }
    if (routes.servedCount <= MAX_STOPS_FOR_FULL_SCAN) {
      tryEveryPosition();
    } else {
      tryBesideNeighbours();
      tryDepotLegs();
    }
    tryNewVan();
    return bestCost;
  }

  /** Sets the load to insert. Returns whether the position last found still costs the same. */
  boolean changeLoad(int newLoad) {
    int room =
        bestPredecessor == NEW_VAN
            ? routes.fleet.types[bestVanType].capacity()
            : routes.room[routes.tripOf[bestPredecessor]];
    boolean sameCost = newLoad == load || Math.max(newLoad, load) <= room;
    load = newLoad;
    return sameCost;
  }

  /** Inserts the stop at the position last found. */
  void apply() {
    if (bestPredecessor == NEW_VAN) {
      int van = routes.fleet.nextIdleVan();
      routes.changeVanType(van, bestVanType);
      bestPredecessor = routes.depotOf(routes.firstTrip(van) + random.below(routes.tripsPerVan));
    }
    routes.insertAfter(bestPredecessor, stop, load);
  }

  /** The hottest loop. Sharing its body with the depot legs made the search about 5% slower. */
  private void tryBesideNeighbours() {
    int[] nearest = neighbours.nearest()[stop];
    float[] distances = neighbours.distances()[stop];
    int[] tripOf = routes.tripOf;
    for (int i = 0, tried = 0; tried < MAX_NEIGHBOURS && i < nearest.length; i++) {
      int trip = tripOf[nearest[i]];
      if (trip != LinkedRoutes.NO_TRIP) {
        if (++tried > MIN_NEIGHBOURS
            && distances[i] * routes.distanceCost[trip] > bestCost * NEIGHBOUR_REACH) {
          return;
        }
        double overloadCost = overloadCost(trip);
        if (overloadCost < bestCost) {
          tryAfter(nearest[i], trip, overloadCost);
          tryAfter(routes.previous[nearest[i]], trip, overloadCost);
        }
      }
    }
  }

  /** The legs from and to the depot are long, and may pass a stop that has no neighbour on them. */
  private void tryDepotLegs() {
    int trips = routes.fleet.everUsedCount * routes.tripsPerVan;
    if (trips <= MAX_TRIPS_FOR_FULL_SCAN || random.below(trips) < MAX_TRIPS_FOR_FULL_SCAN) {
      int[] room = routes.room;
      for (int trip = 0; trip < trips; trip++) {
        if (room[trip] >= load) {
          tryDepotLegsOf(trip);
        }
      }
    } else {
      for (int i = 0; i < routes.ruinedTripCount; i++) {
        tryDepotLegsOf(routes.ruinedTrips[i]);
      }
    }
  }

  private void tryDepotLegsOf(int trip) {
    double overloadCost = overloadCost(trip);
    if (overloadCost < bestCost && routes.fleet.stopCount[routes.vanOf[trip]] > 0) {
      tryAfter(routes.depotOf(trip), trip, overloadCost);
      tryAfter(routes.previous[routes.depotOf(trip)], trip, overloadCost);
    }
  }

  private void tryEveryPosition() {
    for (int i = 0; i < routes.fleet.usedCount; i++) {
      int van = routes.fleet.vans[i];
      for (int trip = routes.firstTrip(van); trip < routes.firstTrip(van + 1); trip++) {
        double overloadCost = overloadCost(trip);
        int node = routes.depotOf(trip);
        for (int left = routes.tripSize[trip]; left >= 0 && overloadCost < bestCost; left--) {
          tryAfter(node, trip, overloadCost);
          node = routes.next[node];
        }
      }
    }
  }

  private void tryAfter(int node, int trip, double overloadCost) {
    int from = routes.placeOf(node);
    int to = routes.placeOf(routes.next[node]);
    double viaStop =
        outbound.length > 0
            ? (double) inbound[from] + outbound[to]
            : routes.distances.straightLine(stop, from) + routes.distances.straightLine(stop, to);
    double cost = overloadCost + (viaStop - routes.legLength[node]) * routes.distanceCost[trip];
    if (cost < bestCost) {
      cost += routes.times.limited ? penalties.warpPrice * routes.times.addedWarp(stop, node) : 0;
      if (cost < bestCost && !random.chance(blinkChance)) {
        bestCost = cost;
        bestPredecessor = node;
      }
    }
  }

  private void tryNewVan() {
    double roundTrip = routes.distances.into(stop, 0) + routes.distances.between(stop, 0);
    for (int type = 0; type < routes.fleet.types.length; type++) {
      VanType van = routes.fleet.types[type];
      double cost = penalties.fixedCostShare * van.fixedCost() + van.distanceCost() * roundTrip;
      if (cost < bestCost && routes.fleet.canAddVan(type)) {
        cost += penalties.overloadPrice * Math.max(0, load - van.capacity());
        cost += routes.times.limited ? penalties.warpPrice * routes.times.warpAlone(stop, van) : 0;
        if (cost < bestCost) {
          bestCost = cost;
          bestPredecessor = NEW_VAN;
          bestVanType = type;
        }
      }
    }
  }

  private double overloadCost(int trip) {
    return penalties.overloadPrice * (load - Math.min(load, Math.max(0, routes.room[trip])));
  }
}
