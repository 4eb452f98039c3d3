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
}
