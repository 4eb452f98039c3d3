package org.vendplan.routing.search;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;

/** Routes that keep every limit. The cost includes the skip costs of the stops that are on none. */
public record RoutingSolution(List<VanRoute> routes, double cost) {
  public Set<Integer> servedStops() {
    return routes.stream().flatMap(route -> route.stops().stream()).collect(toSet());
  }
}
