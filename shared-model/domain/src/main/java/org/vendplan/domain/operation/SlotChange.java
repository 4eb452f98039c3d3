package org.vendplan.domain.operation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.network.SlotLayout;

/**
 * A slot that gets another product.
 *
 * @param from null for a slot that is empty, and likewise {@code to}
 */
public record SlotChange(
    String slot, @ProductName @Nullable String from, @ProductName @Nullable String to) {

  /** In the machine's order. */
  public static List<SlotChange> between(Machine machine, SlotLayout before, SlotLayout after) {
    return machine.slotsOrNone().stream()
        .map(slot -> new SlotChange(slot.code(), before.productIn(slot), after.productIn(slot)))
        .filter(change -> !Objects.equals(change.from, change.to))
        .toList();
  }

  /** Such as "B4: Cola → Water". */
  public String inWords() {
    return slot
        + ": "
        + requireNonNullElse(from, "empty")
        + " → "
        + requireNonNullElse(to, "empty");
  }
}
