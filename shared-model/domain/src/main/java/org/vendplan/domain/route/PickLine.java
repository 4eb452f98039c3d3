package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.ProductName;

/**
 * One product's line of a pick list, which says what to pack for a machine. All are in units.
 *
 * @param stock what the machine is known or expected to hold as the shift begins
 * @param packed what the van takes for this machine
 * @param spare more that might be needed, and is worth taking if the van has room anyway
 * @param fillTo the level to which the driver tops the product up
 */
@Schema(name = "Pick")
public record PickLine(
    @ProductName String product, double stock, int packed, int spare, int fillTo) {
  public PickLine(String product, double stock, int packed, int fillTo) {
    this(product, stock, packed, 0, fillTo);
  }

  public PickLine withPacked(int units) {
    return new PickLine(product, stock, units, fillTo);
  }
}
