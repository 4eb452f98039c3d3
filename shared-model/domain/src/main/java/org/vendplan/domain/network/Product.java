package org.vendplan.domain.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that machines sell.
 *
 * @param cost what the operator pays for a unit
 * @param category the group within which customers substitute, unless shares are stated
 * @param unitsPerCompartment null where the machine's compartment capacity applies
 * @param shelfLifeDays counted from delivery; null for a product that keeps
 * @param fits the kinds of slot that take it; null for any
 * @param caseSize the units in a case from the supplier; null where it is bought singly
 * @param bin where it stands in the warehouse; null where that is not stated
 */
public record Product(
    @ProductName String name,
    double price,
    double cost,
    String category,
    @Nullable Integer unitsPerCompartment,
    @Nullable Integer shelfLifeDays,
    @Nullable List<String> fits,
    @Nullable Integer caseSize,
    @Nullable String bin) {

  /** One that fits any slot, with no case or bin. */
  public Product(
      String name,
      double price,
      double cost,
      String category,
      @Nullable Integer unitsPerCompartment,
      @Nullable Integer shelfLifeDays) {
    this(name, price, cost, category, unitsPerCompartment, shelfLifeDays, null, null, null);
  }

  public Product withFits(List<String> kinds) {
    return new Product(
        name, price, cost, category, unitsPerCompartment, shelfLifeDays, kinds, caseSize, bin);
  }

  public Product withPrice(double other) {
    return new Product(
        name, other, cost, category, unitsPerCompartment, shelfLifeDays, fits, caseSize, bin);
  }

  /** The units that one of the machine's compartments holds. */
  public int depthIn(Machine machine) {
    return unitsPerCompartment == null ? machine.compartmentCapacity() : unitsPerCompartment;
  }

  double shelfLifeOrInfinity() {
    return shelfLifeDays == null ? Double.POSITIVE_INFINITY : shelfLifeDays;
  }
}
