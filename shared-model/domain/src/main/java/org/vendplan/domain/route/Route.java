package org.vendplan.domain.route;

import java.util.List;

/** One van's day. It loads at the depot before each trip. */
public record Route(String name, String vehicle, List<List<RouteStop>> trips) {}
