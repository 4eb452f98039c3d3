package org.vendplan.allocation.operation.depot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.ProductName;
import org.vendplan.domain.operation.LayoutProposal;

/**
 * The layout that a machine has, and the one that it might get, as compartments by product.
 *
 * @param installed empty until it is known or first planned
 * @param stated what planogram.csv last said, so that a change there is noticed
 */
public record MachineLayouts(
    Map<@ProductName String, Integer> installed,
    Map<@ProductName String, Integer> stated,
    @Nullable LayoutProposal proposal) {
  static final MachineLayouts UNKNOWN = new MachineLayouts(Map.of(), Map.of(), null);

  /** The one that plans are made for: the accepted proposal's, or else the installed one. */
  public Map<String, Integer> target() {
    return accepted().map(LayoutProposal::layout).orElse(installed);
  }

  public Optional<LayoutProposal> accepted() {
    return Optional.ofNullable(proposal).filter(LayoutProposal::accepted);
  }

  MachineLayouts proposing(@Nullable LayoutProposal newProposal) {
    return new MachineLayouts(installed, stated, newProposal);
  }

  MachineLayouts installing(Map<String, Integer> layout) {
    return new MachineLayouts(layout, stated, null);
  }

  /** After the operator's files have changed. A layout that no longer fits is unknown again. */
  MachineLayouts afterUpdate(
      Machine machine, Map<String, Integer> planogram, Set<String> products) {
    if (!planogram.isEmpty() && !planogram.equals(stated)) {
      return new MachineLayouts(planogram, planogram, null);
    }
    if (fits(installed, machine, products)
        && (proposal == null || fits(proposal.layout(), machine, products))) {
      return this;
    }
    Map<String, Integer> listed = new LinkedHashMap<>(installed);
    listed.keySet().retainAll(products);
    return installing(fits(listed, machine, products) ? listed : Map.of());
  }

  private static boolean fits(Map<String, Integer> layout, Machine machine, Set<String> products) {
    return products.containsAll(layout.keySet())
        && layout.values().stream().mapToInt(Integer::intValue).sum() <= machine.compartments();
  }
}
