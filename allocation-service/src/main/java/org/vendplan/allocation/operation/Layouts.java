package org.vendplan.allocation.operation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.operation.Proposal;

/**
 * The layout that a machine has, and the one that it might get.
 *
 * @param installed empty until it is known or first planned
 * @param stated what planogram.csv last said, so that a change there is noticed
 */
public record Layouts(
    Map<String, Integer> installed, Map<String, Integer> stated, @Nullable Proposal proposal) {
  static final Layouts UNKNOWN = new Layouts(Map.of(), Map.of(), null);

  /** The one that plans are made for. */
  public Map<String, Integer> target() {
    return proposal != null && proposal.accepted() ? proposal.layout() : installed;
  }

  public Optional<Proposal> accepted() {
    return Optional.ofNullable(proposal).filter(Proposal::accepted);
  }

  Layouts proposing(@Nullable Proposal other) {
    return new Layouts(installed, stated, other);
  }

  Layouts installing(Map<String, Integer> layout) {
    return new Layouts(layout, stated, null);
  }

  /** After the operator's files have changed. A layout that no longer fits is unknown again. */
  Layouts restated(Machine machine, Map<String, Integer> planogram, Set<String> products) {
    if (!planogram.isEmpty() && !planogram.equals(stated)) {
      return new Layouts(planogram, planogram, null);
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
