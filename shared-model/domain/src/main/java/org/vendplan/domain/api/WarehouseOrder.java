package org.vendplan.domain.api;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the depots must have for their vans from one date to another.
 *
 * @param lines by depot, in the warehouse's order; empty until it is done
 * @param depots all of the network's, and likewise {@code products}, against which to check a count
 *     of stock
 */
public record WarehouseOrder(
    LocalDate from,
    LocalDate to,
    JobState state,
    @Nullable String failure,
    List<OrderLine> lines,
    List<String> depots,
    List<String> products) {

  /**
   * One product at one depot.
   *
   * @param packed all that the vans will take
   * @param withLeftoversReused what is enough if each day's leftovers go out again
   * @param caseSize null for a product that is bought singly
   */
  public record OrderLine(
      String depot,
      String product,
      long packed,
      long withLeftoversReused,
      @Nullable Integer caseSize) {

    /** The whole cases that hold so many units. */
    public long casesFor(long units) {
      return caseSize == null ? units : (units + caseSize - 1) / caseSize;
    }
  }
}
