package org.vendplan.domain.plan;

/** A drive. */
public record Leg(double km, double minutes) {}
