package org.vendplan.domain.plan;

/**
 * A machine on a route.
 *
 * @param drive from the stop before, or the depot
 * @param home from here to the depot, after the last stop or when the van is empty
 */
public record Stop(Refill refill, Leg drive, Leg home) {}
