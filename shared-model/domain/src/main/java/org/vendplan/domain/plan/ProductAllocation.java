package org.vendplan.domain.plan;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A product's share of a machine: its compartments, and the units that the driver fills it to. */
@Schema(name = "Slot")
public record ProductAllocation(String product, int compartments, int fillTo) {}
