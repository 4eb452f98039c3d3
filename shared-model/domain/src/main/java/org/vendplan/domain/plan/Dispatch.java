package org.vendplan.domain.plan;

import java.util.List;

/** A depot's day: every due machine is on a route or unserved. */
public record Dispatch(List<Route> routes, List<Unserved> unserved) {}
