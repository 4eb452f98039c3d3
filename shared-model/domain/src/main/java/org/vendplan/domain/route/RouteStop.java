package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A machine on a route.
 *
 * @param drive from the stop before, or the depot
 * @param home from here to the depot, driven after the last stop or when the van is empty
 */
@Schema(name = "Stop")
public record RouteStop(RefillOrder refill, RouteLeg drive, RouteLeg home) {}
