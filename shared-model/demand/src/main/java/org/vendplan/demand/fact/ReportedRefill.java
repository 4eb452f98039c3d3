package org.vendplan.demand.fact;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One product's line in a driver's report of a visit.
 *
 * @param found the stock on arrival, including what was then removed
 * @param slots the same counts slot by slot; null where the report goes by product
 */
public record ReportedRefill(
    LocalDateTime time,
    String machine,
    String product,
    int found,
    int filled,
    int removed,
    @Nullable List<SlotCount> slots)
    implements ReportedFact {

  /** The product's counts in one slot. */
  public record SlotCount(String slot, int found, int filled, int removed) {}

  public ReportedRefill(
      LocalDateTime time, String machine, String product, int found, int filled, int removed) {
    this(time, machine, product, found, filled, removed, null);
  }

  /** The same counts, as those of one slot. An empty code stands for none. */
  public ReportedRefill inSlot(String code) {
    return code.isEmpty()
        ? this
        : new ReportedRefill(
            time,
            machine,
            product,
            found,
            filled,
            removed,
            List.of(new SlotCount(code, found, filled, removed)));
  }

  public List<SlotCount> slotsOrNone() {
    return slots == null ? List.of() : slots;
  }

  /** The stock when the driver left. */
  public int left() {
    return found - removed + filled;
  }

  @Override
  public ReportedRefill at(LocalDateTime otherTime) {
    return new ReportedRefill(otherTime, machine, product, found, filled, removed, slots);
  }

  /** Adds the line of another compartment of the same product. */
  public ReportedRefill plus(ReportedRefill line) {
    List<SlotCount> both =
        Stream.concat(slotsOrNone().stream(), line.slotsOrNone().stream()).toList();
    return new ReportedRefill(
        time,
        machine,
        product,
        found + line.found,
        filled + line.filled,
        removed + line.removed,
        both.isEmpty() ? null : both);
  }
}
