package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** Something sold. Without {@code unitsPerCompartment} the machine's own depth applies. */
public record Product(
    String name,
    double price,
    double cost,
    String category,
    @Nullable Integer unitsPerCompartment,
    @Nullable Integer shelfLifeDays) {
  /** The units that one of the machine's compartments holds. */
  public int depthIn(Machine machine) {
    return unitsPerCompartment == null ? machine.compartmentCapacity() : unitsPerCompartment;
  }
}
