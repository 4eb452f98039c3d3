package org.vendplan.domain.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which product each of a machine's slots holds.
 *
 * @param products by the slot's code, in the machine's order; an empty slot is left out
 */
public record SlotLayout(Map<String, @ProductName String> products) {

  public static SlotLayout of(List<MachineSlot> slots) {
    Map<String, String> products = new LinkedHashMap<>();
    for (MachineSlot slot : slots) {
      Optional.ofNullable(slot.product()).ifPresent(product -> products.put(slot.code(), product));
    }
    return new SlotLayout(products);
  }

  public @Nullable String productIn(MachineSlot slot) {
    return products.get(slot.code());
  }

  /** How many slots each product has. */
  public Map<String, Integer> compartments() {
    Map<String, Integer> counts = new TreeMap<>();
    products.values().forEach(product -> counts.merge(product, 1, Integer::sum));
    return counts;
  }
}
