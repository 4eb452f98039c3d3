package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a planner has fixed at one machine. Each part is null where the policy may choose.
 *
 * @param layout compartments by product, for the whole machine
 * @param products the compartments of single products; 0 keeps a product out
 * @param days the weekdays of its visits
 * @param slots the same layout slot by slot, where the machine has slots
 */
@Schema(name = "Pins")
public record PinnedChoices(
    @Nullable Map<@ProductName String, Integer> layout,
    @Nullable Map<@ProductName String, Integer> products,
    @Nullable List<DayOfWeek> days,
    @Nullable SlotLayout slots) {
  public static final PinnedChoices NONE = new PinnedChoices(null, null, null);

  public PinnedChoices(
      @Nullable Map<String, Integer> layout,
      @Nullable Map<String, Integer> products,
      @Nullable List<DayOfWeek> days) {
    this(layout, products, days, null);
  }

  public PinnedChoices withSlotLayout(SlotLayout pinned) {
    return new PinnedChoices(pinned.compartments(), products, days, pinned);
  }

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

  /**
   * Says how these pins, or a locked slot, go against the products that the machine must or must
   * not carry.
   */
  public Optional<String> conflictWithRulesOf(Machine machine) {
    MachineTerms terms = machine.termsOrNone();
    Set<String> held = new HashSet<>(layout == null ? Set.of() : layout.keySet());
    pinnedProducts()
        .forEach(
            (product, compartments) -> held.addAll(compartments > 0 ? Set.of(product) : Set.of()));
    machine.slotsOrNone().stream()
        .filter(MachineSlot::locked)
        .forEach(slot -> Optional.ofNullable(slot.product()).ifPresent(held::add));
    Predicate<String> keptOut =
        product ->
            !held.contains(product)
                && (pinnedProducts().containsKey(product) || (layout != null && !layout.isEmpty()));
    return Stream.concat(
            terms.banned().stream()
                .filter(held::contains)
                .map(product -> "'" + product + "' is banned, but pinned or in a locked slot"),
            terms.required().stream()
                .filter(keptOut)
                .map(product -> "'" + product + "' is required, but the pins keep it out"))
        .findFirst();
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
