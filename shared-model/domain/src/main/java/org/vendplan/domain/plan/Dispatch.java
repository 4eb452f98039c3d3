package org.vendplan.domain.plan;

import java.util.List;

/** A depot's day: every due machine is on a route or unserved. */
public record Dispatch(List<Route> routes, List<Unserved> unserved) {
  /** Those of the machines that are on a route. */
  public List<Refill> refills() {
    return routes.stream()
        .flatMap(route -> route.trips().stream())
        .flatMap(List::stream)
        .map(Stop::refill)
        .toList();
  }
}
