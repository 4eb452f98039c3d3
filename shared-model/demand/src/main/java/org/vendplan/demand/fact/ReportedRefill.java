package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/**
 * One product's line in a driver's report of a visit.
 *
 * @param found the stock on arrival, including what was then removed
 */
public record ReportedRefill(
    LocalDateTime time, String machine, String product, int found, int filled, int removed)
    implements ReportedFact {
  /** The stock when the driver left. */
  public int left() {
    return found - removed + filled;
  }

  @Override
  public ReportedRefill at(LocalDateTime otherTime) {
    return new ReportedRefill(otherTime, machine, product, found, filled, removed);
  }

  /** Adds the line of another compartment of the same product. */
  public ReportedRefill plus(ReportedRefill line) {
    return new ReportedRefill(
        time, machine, product, found + line.found, filled + line.filled, removed + line.removed);
  }
}
