package org.vendplan.allocation.operation.ledger;

import org.vendplan.demand.fact.ReportedRefill;

/**
 * What a driver took out of a machine at a visit, of one product.
 *
 * @param returned the units that a change of layout sent back to the depot, which are no waste
 */
record RemovedStock(String product, int wasted, int returned) {

  /**
   * On the day of a change, what came out of a slot that still holds the product afterwards is
   * waste all the same.
   */
  static RemovedStock of(ReportedRefill refill, boolean layoutChanged) {
    int fromKeptSlots =
        refill.slotsOrNone().stream()
            .filter(slot -> slot.found() - slot.removed() + slot.filled() > 0)
            .mapToInt(ReportedRefill.SlotCount::removed)
            .sum();
    int wasted = layoutChanged ? fromKeptSlots : refill.removed();
    return new RemovedStock(refill.product(), wasted, refill.removed() - wasted);
  }
}
