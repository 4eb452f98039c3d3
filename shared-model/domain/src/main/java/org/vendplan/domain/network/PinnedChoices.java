package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a plan must leave as it is at one machine. Each part is null where the plan may choose.
 *
 * @param layout compartments by product, for the whole machine
 * @param products the compartments of single products; 0 keeps a product out
 * @param days the weekdays of its visits
 */
@Schema(name = "Pins")
public record PinnedChoices(
    @Nullable Map<String, Integer> layout,
    @Nullable Map<String, Integer> products,
    @Nullable List<DayOfWeek> days) {
  public static final PinnedChoices NONE = new PinnedChoices(null, null, null);

  public PinnedChoices withLayout(@Nullable Map<String, Integer> compartments) {
    return new PinnedChoices(compartments, products, days);
  }

  public Map<String, Integer> pinnedProducts() {
    return products == null ? Map.of() : products;
  }

  /** Whether a layout gives each pinned product its compartments. */
  public boolean allowsLayout(Map<String, Integer> compartments) {
    return pinnedProducts().entrySet().stream()
        .allMatch(pin -> compartments.getOrDefault(pin.getKey(), 0).equals(pin.getValue()));
  }

  /** Without what a changed network has made impossible. */
  public PinnedChoices validFor(Machine machine, Network network) {
    Map<String, Integer> listed = new TreeMap<>(pinnedProducts());
    listed
        .keySet()
        .removeIf(
            name -> network.products().stream().noneMatch(product -> product.name().equals(name)));
    List<DayOfWeek> working =
        days == null
            ? List.of()
            : days.stream().filter(network.settings().rhythm().workingDays()::contains).toList();
    boolean fits =
        listed.values().stream().mapToInt(Integer::intValue).sum() <= machine.compartments();
    return new PinnedChoices(
        layout, listed.isEmpty() || !fits ? null : listed, working.isEmpty() ? null : working);
  }
}
