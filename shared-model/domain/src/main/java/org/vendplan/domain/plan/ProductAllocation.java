package org.vendplan.domain.plan;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.ProductName;

/** A product's share of a machine: its compartments, and the units that the driver fills it to. */
@Schema(name = "Slot")
public record ProductAllocation(@ProductName String product, int compartments, int fillTo) {}
