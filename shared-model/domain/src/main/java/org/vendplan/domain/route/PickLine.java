package org.vendplan.domain.route;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A line of a pick list.
 *
 * @param stock what the machine is known or expected to hold as the shift begins
 * @param spare more units that might be needed, and are worth taking if the van has room anyway
 */
@Schema(name = "Pick")
public record PickLine(String product, double stock, int packed, int spare, int fillTo) {
  public PickLine(String product, double stock, int packed, int fillTo) {
    this(product, stock, packed, 0, fillTo);
  }

  public PickLine withPacked(int units) {
    return new PickLine(product, stock, units, fillTo);
  }
}
