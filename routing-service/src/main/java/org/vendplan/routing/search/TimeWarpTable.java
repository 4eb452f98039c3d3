package org.vendplan.routing.search;

import org.vendplan.domain.network.TimeWindow;

/**
 * The earliest and latest time at each node, so that an insertion's lateness takes constant time. A
 * late van is put back to closing time, and the difference is its time warp (Nagata et al. 2010).
 */
final class TimeWarpTable {
  final boolean limited;

  /** The minutes of time warp of all vans, as of the last refresh. */
  double totalWarp;

  private final LinkedRoutes routes;
  private final double[][] minutes;
  private final double[] opens;
  private final double[] closes;
  private final double reloadMinutes;

  // By node. A trip's depot has its earliest departure and its latest return.
  private final double[] earliest;
  private final double[] latest;
  private final double[] warpUpTo;
  private final double[] warpFrom;

  // By van.
  private final double[] vanWarp;
  private final boolean[] stale;

  private final int[] staleVans;
  private int staleCount;
  private int lateVanCount;

  TimeWarpTable(LinkedRoutes routes, TimeConstraints times) {
    this.routes = routes;
    limited = times.isLimited();
    minutes = times.minutes();
    opens = times.opens();
    closes = times.closes();
    reloadMinutes = times.reloadMinutes();
    earliest = new double[routes.next.length];
    latest = earliest.clone();
    warpUpTo = earliest.clone();
    warpFrom = earliest.clone();
    vanWarp = new double[routes.fleet.vans.length];
    stale = new boolean[vanWarp.length];
    staleVans = new int[vanWarp.length];
  }

  void markStale(int van) {
    if (limited && !stale[van]) {
      stale[van] = true;
      staleVans[staleCount++] = van;
    }
  }

  /** Recomputes the times of the vans whose routes have changed. */
  void refresh() {
    while (staleCount > 0) {
      int van = staleVans[--staleCount];
      stale[van] = false;
      double warp = routes.fleet.stopCount[van] == 0 ? 0 : ignoringRounding(forwardPass(van));
      backwardPass(van);
      lateVanCount += (warp > 0 ? 1 : 0) - (vanWarp[van] > 0 ? 1 : 0);
      totalWarp = lateVanCount == 0 ? 0 : totalWarp + warp - vanWarp[van];
      vanWarp[van] = warp;
    }
  }

  /** The time warp that inserting the stop after this node would add. Refresh first. */
  double addedWarp(int stop, int node) {
    int next = routes.next[node];
    double elsewhere = warpUpTo[node] + warpFrom[next] - vanWarp[routes.vanOf[routes.tripOf[node]]];
    int from = routes.placeOf(node);
    double atStop = warpVia(earliest[node], from, stop, routes.placeOf(next), latest[next]);
    return ignoringRounding(elsewhere + atStop);
  }

  /** The time warp of a van that serves only this stop. */
  double warpAlone(int stop, VanType van) {
    return ignoringRounding(warpVia(van.shiftStart() - reloadMinutes, 0, stop, 0, van.shiftEnd()));
  }

  private double warpVia(double start, int from, int stop, int to, double deadline) {
    double arrival = start + minutes[from][stop];
    double warp = arrival > closes[stop] ? arrival - closes[stop] : 0;
    double serviceStart = arrival < opens[stop] ? opens[stop] : arrival - warp;
    double overrun = serviceStart + minutes[stop][to] - deadline;
    return overrun > 0 ? warp + overrun : warp;
  }

  /** Fills in the van's earliest times, and returns its time warp. */
  private double forwardPass(int van) {
    VanType type = routes.fleet.typeOf(van);
    double time = type.shiftStart() - reloadMinutes;
    double warp = 0;
    for (int trip = routes.firstTrip(van); trip < routes.firstTrip(van + 1); trip++) {
      int depot = routes.depotOf(trip);
      earliest[depot] = time;
      warpUpTo[depot] = warp;
      int from = 0;
      for (int stop = routes.next[depot]; stop != depot; from = stop, stop = routes.next[stop]) {
        time += minutes[from][stop];
        if (time < opens[stop]) {
          time = opens[stop];
        } else if (time > closes[stop]) {
          warp += time - closes[stop];
          time = closes[stop];
        }
        earliest[stop] = time;
        warpUpTo[stop] = warp;
      }
      time += minutes[from][0];
    }
    return time > type.shiftEnd() ? warp + time - type.shiftEnd() : warp;
  }

  /** Fills in the van's latest times. */
  private void backwardPass(int van) {
    double time = routes.fleet.typeOf(van).shiftEnd();
    double warp = 0;
    for (int trip = routes.firstTrip(van + 1) - 1; trip >= routes.firstTrip(van); trip--) {
      int depot = routes.depotOf(trip);
      latest[depot] = time;
      warpFrom[depot] = warp;
      int to = 0;
      for (int stop = routes.previous[depot]; stop != depot; stop = routes.previous[stop]) {
        time -= minutes[stop][to];
        if (time > closes[stop]) {
          time = closes[stop];
        } else if (time < opens[stop]) {
          warp += opens[stop] - time;
          time = opens[stop];
        }
        latest[stop] = time;
        warpFrom[stop] = warp;
        to = stop;
      }
      time -= minutes[0][to];
    }
  }

  private static double ignoringRounding(double warp) {
    return warp > TimeWindow.TOLERANCE / 2 ? warp : 0;
  }
}
