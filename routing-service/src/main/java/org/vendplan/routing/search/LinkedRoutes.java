package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One day's routes as linked lists, with changes that can be taken back. They may break capacity
 * and time limits, at a price. Nodes up to {@link #stops} are stops; each node after that is the
 * depot of one trip, and closes that trip's ring.
 */
final class LinkedRoutes {
  static final int OUT = -1;
  private static final int INSERTED = -1;
  private static final int RETYPED = -2;

  final int stops;
  final int tripsEach;
  final DistanceMatrix distances;
  final FleetUsage fleet;
  final TimeWarpTable timetable;

  // By node.
  final int[] next;
  final int[] previous;
  final int[] tripOf;
  final double[] onward;
  final int[] load;

  // By trip.
  final int[] vanOf;
  final int[] size;
  final int[] room;
  final double[] distanceCost;

  /** Fixed and distance costs. */
  double cost;

  long overload;
  int served;

  /** The first few trips that have lost stops since the last commit. */
  final int[] thinned = new int[8];

  int thinnedCount;

  /** Three numbers for each change since the last commit. */
  private int[] journal = new int[192];

  private int written;
  private double committedCost;

  LinkedRoutes(RoutingProblem problem) {
    stops = problem.stops();
    tripsEach = problem.trips();
    distances = problem.distances();
    fleet = new FleetUsage(problem);
    int trips = fleet.type.length * tripsEach;
    int nodes = stops + 1 + trips;
    next = IntStream.range(0, nodes).toArray();
    previous = next.clone();
    tripOf = IntStream.range(0, nodes).map(node -> node > stops ? node - stops - 1 : OUT).toArray();
    onward = new double[nodes];
    load = new int[stops + 1];
    vanOf = IntStream.range(0, trips).map(trip -> trip / tripsEach).toArray();
    size = new int[trips];
    room = Arrays.stream(vanOf).map(van -> fleet.typeOf(van).capacity()).toArray();
    distanceCost =
        Arrays.stream(vanOf).mapToDouble(van -> fleet.typeOf(van).distanceCost()).toArray();
    timetable = new TimeWarpTable(problem.timing(), nodes, fleet.type.length);
  }

  /** The stop itself, or 0 for a depot, without a branch that the processor could not foresee. */
  int place(int node) {
    return node & ((node - stops - 1) >> 31);
  }

  int depotOf(int trip) {
    return stops + 1 + trip;
  }

  boolean serves(int stop) {
    return tripOf[stop] != OUT;
  }

  void insert(int stop, int after, int units) {
    note(INSERTED, stop, 0);
    link(stop, after, units);
  }

  void remove(int stop) {
    note(previous[stop], stop, load[stop]);
    int trip = tripOf[stop];
    if (thinnedCount < thinned.length && (thinnedCount == 0 || thinned[thinnedCount - 1] != trip)) {
      thinned[thinnedCount++] = trip;
    }
    unlink(stop);
  }

  void retype(int van, int type) {
    if (fleet.type[van] != type) {
      note(RETYPED, van, fleet.type[van]);
      setType(van, type);
    }
  }

  void commit() {
    written = 0;
    thinnedCount = 0;
    committedCost = cost;
  }

  void undo() {
    for (; written > 0; written -= 3) {
      int what = journal[written - 3];
      switch (what) {
        case INSERTED -> unlink(journal[written - 2]);
        case RETYPED -> setType(journal[written - 2], journal[written - 1]);
        default -> link(journal[written - 2], what, journal[written - 1]);
      }
    }
    thinnedCount = 0;
    cost = committedCost;
  }

  double lateness() {
    return timetable.lateness(this);
  }

  boolean isFeasible() {
    return overload == 0 && lateness() == 0;
  }

  private void link(int stop, int after, int units) {
    int before = next[after];
    double in = distances.to(stop, place(after));
    onward[stop] = distances.from(stop, place(before));
    double detour = in + onward[stop] - onward[after];
    onward[after] = in;
    next[after] = stop;
    previous[stop] = after;
    next[stop] = before;
    previous[before] = stop;
    tripOf[stop] = tripOf[after];
    load[stop] = units;
    account(tripOf[stop], 1, units, detour);
  }

  private void unlink(int stop) {
    int after = previous[stop];
    int before = next[stop];
    double shortcut = distances.from(place(after), place(before));
    account(tripOf[stop], -1, -load[stop], shortcut - onward[after] - onward[stop]);
    onward[after] = shortcut;
    next[after] = before;
    previous[before] = after;
    tripOf[stop] = OUT;
  }

  private void account(int trip, int count, int units, double detour) {
    size[trip] += count;
    served += count;
    addRoom(trip, -units);
    cost += fleet.change(vanOf[trip], count, detour);
    timetable.touch(vanOf[trip]);
  }

  private void setType(int van, int type) {
    int more = fleet.types[type].capacity() - fleet.typeOf(van).capacity();
    cost += fleet.retype(van, type);
    for (int trip = van * tripsEach; trip < (van + 1) * tripsEach; trip++) {
      addRoom(trip, more);
      distanceCost[trip] = fleet.types[type].distanceCost();
    }
    timetable.touch(van);
  }

  private void addRoom(int trip, int units) {
    overload += Math.min(0, room[trip]);
    room[trip] += units;
    overload -= Math.min(0, room[trip]);
  }

  private void note(int what, int subject, int detail) {
    if (written == journal.length) {
      journal = Arrays.copyOf(journal, 2 * written);
    }
    journal[written++] = what;
    journal[written++] = subject;
    journal[written++] = detail;
  }
}
