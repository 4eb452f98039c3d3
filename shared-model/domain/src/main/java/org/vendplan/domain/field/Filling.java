package org.vendplan.domain.field;

import java.time.LocalDateTime;

/**
 * A line of a driver's report.
 *
 * @param found the stock on arrival, including what was then removed
 */
public record Filling(
    LocalDateTime time, String machine, String product, int found, int filled, int removed)
    implements Fact {
  public int left() {
    return found - removed + filled;
  }

  /** With another compartment of the product. */
  public Filling plus(Filling other) {
    return new Filling(
        time,
        machine,
        product,
        found + other.found,
        filled + other.filled,
        removed + other.removed);
  }
}
