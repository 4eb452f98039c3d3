package org.vendplan.routing.search;

import java.util.List;

/**
 * Stops to be served from one depot at least cost. Arrays are by place: the depot is 0, and stops
 * count from 1.
 *
 * @param values what it costs to leave a stop out
 * @param trips how often a van may load
 */
public record RoutingProblem(
    DistanceMatrix distances,
    TimeConstraints timing,
    int[] loads,
    double[] values,
    List<VanType> vans,
    int trips) {
  public int stops() {
    return loads.length - 1;
  }
}
