package org.vendplan.domain.plan;

/**
 * A line of a pick list.
 *
 * @param stock what the machine is known or expected to hold as the shift begins
 * @param spare more units that might be needed, and are worth taking if the van has room anyway
 */
public record Pick(String product, double stock, int packed, int spare, int fillTo) {
  public Pick(String product, double stock, int packed, int fillTo) {
    this(product, stock, packed, 0, fillTo);
  }

  public Pick withPacked(int units) {
    return new Pick(product, stock, units, fillTo);
  }
}
