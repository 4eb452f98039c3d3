package org.vendplan.routing.search;

import java.util.List;

/** One van's day: the index of its type, and the stops of each trip from the depot. */
public record VanRoute(int vanType, List<List<Integer>> trips) {
  public List<Integer> stops() {
    return trips.stream().flatMap(List::stream).toList();
  }
}
