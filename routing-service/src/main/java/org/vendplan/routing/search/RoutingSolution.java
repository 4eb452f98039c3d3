package org.vendplan.routing.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Routes that keep every limit. Their cost includes the values of the stops that are on none. */
public record RoutingSolution(List<Round> rounds, double cost) {
  public static final RoutingSolution NONE =
      new RoutingSolution(List.of(), Double.POSITIVE_INFINITY);

  /** One van's day: the index of its type, and the stops of each trip. */
  public record Round(int type, List<List<Integer>> trips) {}

  public Set<Integer> served() {
    return rounds.stream()
        .flatMap(round -> round.trips().stream())
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }
}
