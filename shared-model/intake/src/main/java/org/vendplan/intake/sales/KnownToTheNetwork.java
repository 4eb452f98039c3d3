package org.vendplan.intake.sales;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rename;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/**
 * What a network knows of the machines and products in a log.
 *
 * @param names by role; they win over the log's spellings
 * @param newNames by role, what an old name in the log stands for
 * @param prices by product, against which the log's money is checked
 * @param mostUnits by machine, the largest quantity that one day's row can have
 */
public record KnownToTheNetwork(
    Map<ColumnRole, Set<String>> names,
    Map<ColumnRole, Map<String, String>> newNames,
    Map<String, Double> prices,
    Map<String, Long> mostUnits) {
  public static final KnownToTheNetwork NOTHING =
      new KnownToTheNetwork(Map.of(), Map.of(), Map.of(), Map.of());

  public static KnownToTheNetwork of(Collection<String> machines, Collection<Product> products) {
    Map<String, Double> prices =
        products.stream().collect(Collectors.toMap(Product::name, Product::price));
    var names =
        Map.of(
            ColumnRole.MACHINE,
            Set.copyOf(machines),
            ColumnRole.PRODUCT,
            Set.copyOf(prices.keySet()));
    return new KnownToTheNetwork(names, Map.of(), prices, Map.of());
  }

  /** An old name that the network still has, for another machine or product, stays what it is. */
  public KnownToTheNetwork withRenames(List<Rename> renames) {
    Map<ColumnRole, Map<String, String>> byRole =
        Map.of(
            ColumnRole.MACHINE,
            Rename.newNames(renames, Rename.Kind.MACHINE),
            ColumnRole.PRODUCT,
            Rename.newNames(renames, Rename.Kind.PRODUCT));
    byRole.forEach((role, renamed) -> renamed.keySet().removeAll(namesOf(role)));
    return new KnownToTheNetwork(names, byRole, prices, mostUnits);
  }

  public KnownToTheNetwork withSizesOf(Collection<Machine> machines, Collection<Product> products) {
    int deepest =
        products.stream()
            .map(Product::unitsPerCompartment)
            .filter(Objects::nonNull)
            .reduce(0, Math::max);
    Map<String, Long> limits = new HashMap<>();
    for (Machine machine : machines) {
      // A size that is left to slots.csv is not known yet, and stands as 0.
      if (machine.compartments() > 0 && machine.compartmentCapacity() > 0) {
        limits.put(
            machine.name(),
            Sale.mostUnits(
                (long) machine.compartments() * Math.max(deepest, machine.compartmentCapacity())));
      }
    }
    return new KnownToTheNetwork(names, newNames, prices, limits);
  }

  public Map<String, String> newNamesOf(ColumnRole role) {
    return newNames.getOrDefault(role, Map.of());
  }

  Set<String> namesOf(ColumnRole role) {
    return names.getOrDefault(role, Set.of());
  }
}
