package org.vendplan.domain.network;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A numbered spiral or column of a machine, as the operator's files or the sales log give it.
 *
 * @param code the number on the machine's front, such as B4
 * @param product null where the slot is empty, or nobody knows what it holds
 * @param capacity the units that it holds; null where that is taken from the product or the machine
 * @param capacityEstimated whether nobody has stated its capacity
 * @param par the most that is put in of {@code product}; null for as much as fits
 * @param price what {@code product} costs in it, where that is known
 * @param kind such as bottle or snack; empty where it is not stated
 * @param categories those that a sales log shows it to have held, which stand in for a kind; null
 *     without that limit
 * @param locked whether it must keep {@code product}
 */
public record MachineSlot(
    String code,
    @ProductName @Nullable String product,
    @Nullable Integer capacity,
    boolean capacityEstimated,
    @Nullable Integer par,
    @Nullable Double price,
    String kind,
    @Nullable List<String> categories,
    boolean locked) {

  /** Whether the product can physically go into this slot. */
  public boolean takes(Product candidate) {
    List<String> fits = candidate.fits();
    boolean kindFits =
        kind.isEmpty() || fits == null || fits.stream().anyMatch(kind::equalsIgnoreCase);
    return kindFits && (categories == null || categories.contains(candidate.category()));
  }

  public int capacityFor(Product held, Machine machine) {
    return capacity == null ? held.depthIn(machine) : capacity;
  }

  /** The same for a slot that may be empty. */
  public int capacityWith(@Nullable Product held, Machine machine) {
    return held == null
        ? requireNonNullElse(capacity, machine.compartmentCapacity())
        : capacityFor(held, machine);
  }

  /** The units of a product that make it full: its capacity, or the par of its own product. */
  public int fullLevelFor(Product held, Machine machine) {
    int room = capacityFor(held, machine);
    return par != null && held.name().equals(product) ? Math.min(par, room) : room;
  }

  /** The fewest units that keep it filled to a share of its capacity. */
  public int leastLevelFor(Product held, Machine machine, double minFill) {
    return Math.min(
        fullLevelFor(held, machine), unitsForShare(minFill, capacityFor(held, machine)));
  }

  /** The same slot with another product, to which its par and price do not apply. */
  public MachineSlot holding(@Nullable String other) {
    return Objects.equals(other, product)
        ? this
        : new MachineSlot(
            code, other, capacity, capacityEstimated, null, null, kind, categories, locked);
  }

  /** Rounds up, but not for the floating-point noise in 0.3 × 10. */
  static int unitsForShare(double share, int capacity) {
    return (int) Math.ceil(share * capacity - 1e-9);
  }
}
