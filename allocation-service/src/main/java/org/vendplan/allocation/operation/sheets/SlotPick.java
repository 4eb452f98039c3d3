package org.vendplan.allocation.operation.sheets;

import org.vendplan.domain.route.PickLine;

/**
 * One line of a stop's list: a slot, or in a machine without slots a product. All are in units.
 *
 * @param slot empty in a machine without slots
 * @param expected the stock as the shift begins
 * @param outgoing whether this is the product that a change takes out of the slot
 */
public record SlotPick(
    String slot, String product, long expected, int packed, int fillTo, boolean outgoing) {

  static SlotPick ofProduct(PickLine pick) {
    return new SlotPick(
        "", pick.product(), Math.round(pick.stock()), pick.packed(), pick.fillTo(), false);
  }
}
