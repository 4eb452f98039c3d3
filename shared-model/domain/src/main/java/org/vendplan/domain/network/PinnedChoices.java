package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a planner has fixed at one machine. Each part is null where the policy may choose.
 *
 * @param layout compartments by product, for the whole machine
 * @param products the compartments of single products; 0 keeps a product out
 * @param days the weekdays of its visits
 */
@Schema(name = "Pins")
public record PinnedChoices(
    @Nullable Map<@ProductName String, Integer> layout,
    @Nullable Map<@ProductName String, Integer> products,
    @Nullable List<DayOfWeek> days) {
  public static final PinnedChoices NONE = new PinnedChoices(null, null, null);

  public PinnedChoices withLayout(@Nullable Map<String, Integer> layout) {
    return new PinnedChoices(layout, products, days);
  }

  public Map<String, Integer> pinnedProducts() {
    return products == null ? Map.of() : products;
  }

  /** Whether a layout gives each pinned product its compartments. */
  public boolean allowsLayout(Map<String, Integer> compartments) {
    return pinnedProducts().entrySet().stream()
        .allMatch(pin -> compartments.getOrDefault(pin.getKey(), 0).equals(pin.getValue()));
  }

  /** Drops the pins that a changed network has made impossible. */
  public PinnedChoices validFor(Machine machine, Network network) {
    var kept = new TreeMap<>(pinnedProducts());
    kept.keySet().retainAll(network.products().stream().map(Product::name).toList());
    int pinnedCompartments = kept.values().stream().mapToInt(Integer::intValue).sum();
    boolean keepsProducts = !kept.isEmpty() && pinnedCompartments <= machine.compartments();
    var keptDays = new ArrayList<DayOfWeek>(days == null ? List.of() : days);
    keptDays.retainAll(network.settings().rhythm().workingDays());
    return new PinnedChoices(
        layout, keepsProducts ? kept : null, keptDays.isEmpty() ? null : keptDays);
  }
}
