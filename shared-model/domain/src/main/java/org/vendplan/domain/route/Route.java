package org.vendplan.domain.route;

import java.util.List;

/** One van's day: one or more trips, before each of which it loads at the depot. */
public record Route(String name, String vehicle, List<List<RouteStop>> trips) {}
