package org.vendplan.routing.search;

/** A kind of van. Its fixed cost is for a day on the road, and its shift is in minutes. */
public record VanType(
    int capacity,
    double fixedCost,
    double distanceCost,
    int count,
    double shiftStart,
    double shiftEnd) {}
