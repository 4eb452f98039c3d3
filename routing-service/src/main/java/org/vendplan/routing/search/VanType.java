package org.vendplan.routing.search;

/** A kind of van. It may leave at {@code from}, and must be home by {@code to}. */
public record VanType(
    int capacity, double fixedCost, double distanceCost, int count, double from, double to) {}
