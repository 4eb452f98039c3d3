package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One day's routes as doubly linked lists, with commit and undo. They may be overloaded or late.
 * Nodes up to {@link #stopCount} are stops; each later node is the depot of one trip, and closes
 * that trip's ring. Every van has the same number of trips, some of them empty.
 */
final class LinkedRoutes {
  static final int NO_TRIP = -1;
  private static final int INSERTED = -1;
  private static final int TYPE_CHANGED = -2;

  final int stopCount;
  final int tripsPerVan;
  final DistanceMatrix distances;
  final FleetUsage fleet;
  final TimeWarpTable times;

  // By node. A node's leg leads to the next node.
  final int[] next;
  final int[] previous;
  final int[] tripOf;
  final double[] legLength;
  final int[] load;

  // By trip. An overloaded trip has negative room.
  final int[] vanOf;
  final int[] tripSize;
  final int[] room;
  final double[] distanceCost;

  // Over all trips. The cost is the vans' fixed and distance costs, without penalties.
  double cost;
  long overload;
  int servedCount;

  // The first few trips that have lost stops since the last commit.
  final int[] ruinedTrips = new int[8];
  int ruinedTripCount;

  // Triples of (INSERTED, stop, 0), (TYPE_CHANGED, van, old type) or, for a removal, (predecessor,
  // stop, load).
  private int[] undoLog = new int[192];
  private int undoLogSize;
  private double committedCost;

  LinkedRoutes(RoutingProblem problem) {
    stopCount = problem.stops();
    tripsPerVan = problem.tripsPerVan();
    distances = problem.distances();
    fleet = new FleetUsage(problem);
    int trips = fleet.vans.length * tripsPerVan;
    next = IntStream.rangeClosed(0, stopCount + trips).toArray();
    previous = next.clone();
    tripOf = Arrays.stream(next).map(node -> isStop(node) ? NO_TRIP : node - depotOf(0)).toArray();
    legLength = new double[next.length];
    load = new int[stopCount + 1];
    vanOf = IntStream.range(0, trips).map(trip -> trip / tripsPerVan).toArray();
    tripSize = new int[trips];
    room = Arrays.stream(vanOf).map(van -> fleet.typeOf(van).capacity()).toArray();
    distanceCost =
        IntStream.of(vanOf).mapToDouble(van -> fleet.typeOf(van).distanceCost()).toArray();
    times = new TimeWarpTable(this, problem.times());
  }

  boolean isStop(int node) {
    return node <= stopCount;
  }

  /** The stop itself, or 0 for a depot node. A branch here would often be mispredicted. */
  int placeOf(int node) {
    return node & ((node - stopCount - 1) >> 31);
  }

  int depotOf(int trip) {
    return stopCount + 1 + trip;
  }

  int firstTrip(int van) {
    return van * tripsPerVan;
  }

  boolean serves(int stop) {
    return tripOf[stop] != NO_TRIP;
  }

  IntStream unservedStops() {
    return IntStream.rangeClosed(1, stopCount).filter(stop -> !serves(stop));
  }

  double timeWarp() {
    times.refresh();
    return times.totalWarp;
  }

  boolean isFeasible() {
    return overload == 0 && timeWarp() == 0;
  }

  void insertAfter(int predecessor, int stop, int units) {
    log(INSERTED, stop, 0);
    link(predecessor, stop, units);
  }

  void remove(int stop) {
    log(previous[stop], stop, load[stop]);
    boolean listed = ruinedTripCount > 0 && ruinedTrips[ruinedTripCount - 1] == tripOf[stop];
    if (!listed && ruinedTripCount < ruinedTrips.length) {
      ruinedTrips[ruinedTripCount++] = tripOf[stop];
    }
    unlink(stop);
  }

  void changeVanType(int van, int type) {
    if (fleet.typeIndex[van] != type) {
      log(TYPE_CHANGED, van, fleet.typeIndex[van]);
      setVanType(van, type);
    }
  }

  /** Replaces all routes with these, less each stop that would break a limit, and commits. */
  void replaceWith(List<VanRoute> newRoutes, int[] loads) {
    IntStream.rangeClosed(1, stopCount).filter(this::serves).forEach(this::remove);
    commit();
    for (VanRoute route : newRoutes) {
      if (fleet.canAddVan(route.vanType())) {
        int van = fleet.nextIdleVan();
        changeVanType(van, route.vanType());
        commit();
        for (int trip = 0; trip < Math.min(tripsPerVan, route.trips().size()); trip++) {
          for (int stop : route.trips().get(trip)) {
            appendIfFeasible(firstTrip(van) + trip, stop, loads[stop]);
          }
        }
      }
    }
  }

  void commit() {
    undoLogSize = 0;
    ruinedTripCount = 0;
    committedCost = cost;
  }

  void undo() {
    while (undoLogSize > 0) {
      int detail = undoLog[--undoLogSize];
      int subject = undoLog[--undoLogSize];
      int change = undoLog[--undoLogSize];
      switch (change) {
        case INSERTED -> unlink(subject);
        case TYPE_CHANGED -> setVanType(subject, detail);
        default -> link(change, subject, detail);
      }
    }
    ruinedTripCount = 0;
    cost = committedCost;
  }

  private void appendIfFeasible(int trip, int stop, int units) {
    if (!serves(stop)) {
      insertAfter(previous[depotOf(trip)], stop, units);
    }
    if (!isFeasible()) {
      undo();
    }
    commit();
  }

  private void link(int predecessor, int stop, int units) {
    int successor = next[predecessor];
    double legIn = distances.into(stop, placeOf(predecessor));
    legLength[stop] = distances.between(stop, placeOf(successor));
    double detour = legIn + legLength[stop] - legLength[predecessor];
    legLength[predecessor] = legIn;
    next[predecessor] = stop;
    previous[stop] = predecessor;
    next[stop] = successor;
    previous[successor] = stop;
    tripOf[stop] = tripOf[predecessor];
    load[stop] = units;
    updateTotals(tripOf[stop], 1, units, detour);
  }

  private void unlink(int stop) {
    int predecessor = previous[stop];
    int successor = next[stop];
    double direct = distances.between(placeOf(predecessor), placeOf(successor));
    updateTotals(tripOf[stop], -1, -load[stop], direct - legLength[predecessor] - legLength[stop]);
    legLength[predecessor] = direct;
    next[predecessor] = successor;
    previous[successor] = predecessor;
    tripOf[stop] = NO_TRIP;
  }

  private void updateTotals(int trip, int stops, int units, double detour) {
    tripSize[trip] += stops;
    servedCount += stops;
    addRoom(trip, -units);
    cost += fleet.addStops(vanOf[trip], stops, detour);
    times.markStale(vanOf[trip]);
  }

  private void setVanType(int van, int type) {
    int extraCapacity = fleet.types[type].capacity() - fleet.typeOf(van).capacity();
    cost += fleet.changeType(van, type);
    for (int trip = firstTrip(van); trip < firstTrip(van + 1); trip++) {
      addRoom(trip, extraCapacity);
      distanceCost[trip] = fleet.types[type].distanceCost();
    }
    times.markStale(van);
  }

  private void addRoom(int trip, int units) {
    overload += Math.min(0, room[trip]);
    room[trip] += units;
    overload -= Math.min(0, room[trip]);
  }

  private void log(int change, int subject, int detail) {
    if (undoLogSize == undoLog.length) {
      undoLog = Arrays.copyOf(undoLog, 2 * undoLogSize);
    }
    undoLog[undoLogSize++] = change;
    undoLog[undoLogSize++] = subject;
    undoLog[undoLogSize++] = detail;
  }
}
