package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.List;

/**
 * Stops to be served from one depot at least cost. Arrays are by place: the depot is 0, and stops
 * count from 1.
 *
 * @param skipCosts what it costs to leave a stop unserved
 * @param tripsPerVan how often a van may load at the depot
 */
public record RoutingProblem(
    DistanceMatrix distances,
    TimeConstraints times,
    int[] loads,
    double[] skipCosts,
    List<VanType> vanTypes,
    int tripsPerVan) {
  public int stops() {
    return loads.length - 1;
  }

  public double costOfSkippingAll() {
    return Arrays.stream(skipCosts).skip(1).sum();
  }
}
