package org.vendplan.domain.plan;

/** A product's place in a machine: its compartments, and the level that the driver fills it to. */
public record Slot(String product, int compartments, int fillTo) {}
