package org.vendplan.routing.search;

import org.vendplan.domain.network.TimeWindow;

/**
 * The earliest and latest time at each node, so that an insertion's lateness takes constant time. A
 * van that comes late is put back to closing time and charged the difference (Nagata et al. 2010).
 */
final class TimeWarpTable {
  final boolean limited;

  private final double[][] minutes;
  private final double[] opens;
  private final double[] closes;
  private final double reload;

  // By node. A trip's depot has its earliest departure and its latest return.
  private final double[] earliest;
  private final double[] latest;
  private final double[] lateUpTo;
  private final double[] lateFrom;

  // By van.
  private final double[] late;
  private final boolean[] stale;
  private final int[] staleVans;

  private int staleCount;
  private int lateVans;
  private double total;

  TimeWarpTable(TimeConstraints timing, int nodes, int vans) {
    limited = timing.isLimited();
    minutes = timing.minutes();
    opens = timing.opens();
    closes = timing.closes();
    reload = timing.reload();
    earliest = new double[nodes];
    latest = new double[nodes];
    lateUpTo = new double[nodes];
    lateFrom = new double[nodes];
    late = new double[vans];
    stale = new boolean[vans];
    staleVans = new int[vans];
  }

  void touch(int van) {
    if (limited && !stale[van]) {
      stale[van] = true;
      staleVans[staleCount++] = van;
    }
  }

  /** Brings the times up to date, and returns the minutes by which all vans are late. */
  double lateness(LinkedRoutes tours) {
    while (staleCount > 0) {
      int van = staleVans[--staleCount];
      stale[van] = false;
      double now = tours.fleet.stops[van] == 0 ? 0 : significant(forward(tours, van));
      backward(tours, van);
      lateVans += (now > 0 ? 1 : 0) - (late[van] > 0 ? 1 : 0);
      total = lateVans == 0 ? 0 : total + now - late[van];
      late[van] = now;
    }
    return total;
  }

  /** What the stop would add after this node. The times must be up to date. */
  double added(LinkedRoutes tours, int stop, int after) {
    int before = tours.next[after];
    return significant(
        lateUpTo[after]
            + lateFrom[before]
            - late[tours.vanOf[tours.tripOf[after]]]
            + between(
                earliest[after], tours.place(after), stop, tours.place(before), latest[before]));
  }

  /** The lateness of a van that serves nothing else. */
  double alone(int stop, VanType van) {
    return significant(between(van.from() - reload, 0, stop, 0, van.to()));
  }

  private double between(double start, int from, int stop, int to, double deadline) {
    double arrival = start + minutes[from][stop];
    double missed = arrival > closes[stop] ? arrival - closes[stop] : 0;
    double over =
        (arrival < opens[stop] ? opens[stop] : arrival - missed) + minutes[stop][to] - deadline;
    return over > 0 ? missed + over : missed;
  }

  private double forward(LinkedRoutes tours, int van) {
    VanType type = tours.fleet.typeOf(van);
    double time = type.from() - reload;
    double sum = 0;
    for (int trip = van * tours.tripsEach; trip < (van + 1) * tours.tripsEach; trip++) {
      int depot = tours.depotOf(trip);
      earliest[depot] = time;
      lateUpTo[depot] = sum;
      int here = 0;
      for (int stop = tours.next[depot]; stop != depot; stop = tours.next[stop]) {
        time += minutes[here][stop];
        if (time < opens[stop]) {
          time = opens[stop];
        } else if (time > closes[stop]) {
          sum += time - closes[stop];
          time = closes[stop];
        }
        earliest[stop] = time;
        lateUpTo[stop] = sum;
        here = stop;
      }
      time += minutes[here][0];
    }
    return time > type.to() ? sum + time - type.to() : sum;
  }

  private void backward(LinkedRoutes tours, int van) {
    double time = tours.fleet.typeOf(van).to();
    double sum = 0;
    for (int trip = (van + 1) * tours.tripsEach - 1; trip >= van * tours.tripsEach; trip--) {
      int depot = tours.depotOf(trip);
      latest[depot] = time;
      lateFrom[depot] = sum;
      int there = 0;
      for (int stop = tours.previous[depot]; stop != depot; stop = tours.previous[stop]) {
        time -= minutes[stop][there];
        if (time > closes[stop]) {
          time = closes[stop];
        } else if (time < opens[stop]) {
          sum += opens[stop] - time;
          time = opens[stop];
        }
        latest[stop] = time;
        lateFrom[stop] = sum;
        there = stop;
      }
      time -= minutes[0][there];
    }
  }

  private static double significant(double lateness) {
    return lateness > TimeWindow.TOLERANCE / 2 ? lateness : 0;
  }
}
