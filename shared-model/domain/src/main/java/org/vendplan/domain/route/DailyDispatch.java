package org.vendplan.domain.route;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A depot's routes for one day. Every due machine is on a route or unserved. */
@Schema(name = "Dispatch")
public record DailyDispatch(List<Route> routes, List<UnservedMachine> unserved) {
  /** The refills of the machines that are on a route. */
  public List<RefillOrder> refills() {
    return routes.stream()
        .flatMap(route -> route.trips().stream())
        .flatMap(List::stream)
        .map(RouteStop::refill)
        .toList();
  }
}
