package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/**
 * A line of a driver's report.
 *
 * @param found the stock on arrival, including what was then removed
 */
public record ReportedRefill(
    LocalDateTime time, String machine, String product, int found, int filled, int removed)
    implements ReportedFact {
  public int left() {
    return found - removed + filled;
  }

  /** With another compartment of the product. */
  public ReportedRefill plus(ReportedRefill other) {
    return new ReportedRefill(
        time,
        machine,
        product,
        found + other.found,
        filled + other.filled,
        removed + other.removed);
  }
}
