package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/**
 * Something that machines sell.
 *
 * @param cost what the operator pays for a unit
 * @param category the group within which customers substitute, unless shares are stated
 * @param unitsPerCompartment null where the machine's compartment capacity applies
 * @param shelfLifeDays counted from delivery; null for a product that keeps
 */
public record Product(
    @ProductName String name,
    double price,
    double cost,
    String category,
    @Nullable Integer unitsPerCompartment,
    @Nullable Integer shelfLifeDays) {
  /** The units that one of the machine's compartments holds. */
  public int depthIn(Machine machine) {
    return unitsPerCompartment == null ? machine.compartmentCapacity() : unitsPerCompartment;
  }

  double shelfLifeOrInfinity() {
    return shelfLifeDays == null ? Double.POSITIVE_INFINITY : shelfLifeDays;
  }
}
