package org.vendplan.allocation.operation.day;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vendplan.domain.route.DailyDispatch;

/**
 * The routes that went out to the drivers last.
 *
 * @param layoutChanges the machines whose layout they were to change
 * @param missed the visits that were owed by then, with the day on which each was first routed
 */
public record IssuedRoutes(
    int day, DailyDispatch dispatch, Set<String> layoutChanges, Map<String, Integer> missed) {
  public static Optional<IssuedRoutes> of(DispatchDay day) {
    return day.routes()
        .map(
            routes ->
                new IssuedRoutes(
                    day.day(),
                    routes.dispatch(),
                    routes.changes().keySet(),
                    day.routingInput().missed()));
  }
}
