package org.vendplan.domain.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many units of each product a machine's compartments hold, in arrays by product index. Where
 * the machine has slots, that depends on which slots the product is in, so it holds for one layout.
 *
 * @param depth the units in one compartment; with slots, the mean of the product's, rounded up
 * @param minFill the least share of a compartment that a visit fills
 * @param fullInSlots with slots, the units that make all of the product's full; else null
 * @param leastInSlots likewise, the fewest that keep each of them at {@code minFill}
 */
public record CompartmentRoom(
    int[] depth, double minFill, int @Nullable [] fullInSlots, int @Nullable [] leastInSlots) {

  static CompartmentRoom of(Machine machine, List<Product> products, double minFill) {
    int[] depth = products.stream().mapToInt(product -> product.depthIn(machine)).toArray();
    if (!machine.hasSlots()) {
      return new CompartmentRoom(depth, minFill, null, null);
    }
    SlotLayout layout = machine.slotLayout();
    List<String> names = products.stream().map(Product::name).toList();
    int[] slots = new int[depth.length];
    int[] full = new int[depth.length];
    int[] least = new int[depth.length];
    for (MachineSlot slot : machine.slotsOrNone()) {
      int i = names.indexOf(layout.products().getOrDefault(slot.code(), ""));
      if (i >= 0) {
        slots[i]++;
        full[i] += slot.fullLevelFor(products.get(i), machine);
        least[i] += slot.leastLevelFor(products.get(i), machine, minFill);
        depth[i] = (full[i] + slots[i] - 1) / slots[i];
      }
    }
    return new CompartmentRoom(depth, minFill, full, least);
  }

  /** The units that so many of a product's compartments hold. */
  public int fullLevel(int product, int compartments) {
    int even = compartments * depth[product];
    return fullInSlots == null ? even : Math.min(even, fullInSlots[product]);
  }

  /** The fewest units that a visit leaves in them. */
  public int leastLevel(int product, int compartments) {
    return leastInSlots == null
        ? compartments * MachineSlot.unitsForShare(minFill, depth[product])
        : Math.min(fullLevel(product, compartments), leastInSlots[product]);
  }
}
