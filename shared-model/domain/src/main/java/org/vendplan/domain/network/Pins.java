package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a plan must leave as it is at one machine. Each part is null where the plan may choose.
 *
 * @param layout compartments by product, for the whole machine
 * @param products the compartments of single products; 0 keeps a product out
 * @param days the weekdays of its visits
 */
public record Pins(
    @Nullable Map<String, Integer> layout,
    @Nullable Map<String, Integer> products,
    @Nullable List<DayOfWeek> days) {
  public static final Pins NONE = new Pins(null, null, null);

  public Pins withLayout(@Nullable Map<String, Integer> compartments) {
    return new Pins(compartments, products, days);
  }

  public Map<String, Integer> fixed() {
    return products == null ? Map.of() : products;
  }

  /** Whether a layout gives each pinned product its compartments. */
  public boolean allow(Map<String, Integer> compartments) {
    return fixed().entrySet().stream()
        .allMatch(pin -> compartments.getOrDefault(pin.getKey(), 0).equals(pin.getValue()));
  }

  /** Without what a changed network has made impossible. */
  public Pins within(Machine machine, Network network) {
    Map<String, Integer> listed = new TreeMap<>(fixed());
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
    return new Pins(
        layout, listed.isEmpty() || !fits ? null : listed, working.isEmpty() ? null : working);
  }
}
