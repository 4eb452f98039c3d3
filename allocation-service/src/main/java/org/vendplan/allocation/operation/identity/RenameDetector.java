package org.vendplan.allocation.operation.identity;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;

/**
 * Finds the renames that an update does not state: one has gone and one has come, and nothing but
 * the name tells them apart. What fits in more than one way is never paired.
 */
final class RenameDetector {
  private RenameDetector() {}

  static Map<String, String> machines(
      Network before, Set<String> gone, Network after, Set<String> come) {
    Function<Machine, Object> traits =
        machine -> List.of(machine.place(), machine.compartments(), machine.compartmentCapacity());
    return pair(
        traitsOf(before.machines(), Machine::name, gone, traits),
        traitsOf(after.machines(), Machine::name, come, traits));
  }

  static Map<String, String> products(
      Network before, Set<String> gone, Network after, Set<String> come) {
    return pair(
        traitsOf(before.products(), Product::name, gone, product -> traitsIn(before, product)),
        traitsOf(after.products(), Product::name, come, product -> traitsIn(after, product)));
  }

  /** Demand is rounded, since an estimate's last digits depend on the order of the names. */
  private static Object traitsIn(Network network, Product product) {
    List<Long> demand =
        network.machines().stream()
            .map(machine -> Math.round(10 * machine.demand().getOrDefault(product.name(), 0.0)))
            .filter(tenths -> tenths > 0)
            .sorted()
            .toList();
    return Arrays.asList(
        Math.round(100 * product.price()),
        Math.round(100 * product.cost()),
        product.category(),
        product.unitsPerCompartment(),
        product.shelfLifeDays(),
        demand);
  }

  private static <T> Map<String, Object> traitsOf(
      List<T> all, Function<T, String> nameOf, Set<String> names, Function<T, Object> traits) {
    Map<String, Object> byName = new TreeMap<>();
    all.stream()
        .filter(each -> names.contains(nameOf.apply(each)))
        .forEach(each -> byName.put(nameOf.apply(each), traits.apply(each)));
    return byName;
  }

  /** First by their spelling, and then by their traits. */
  private static Map<String, String> pair(Map<String, Object> gone, Map<String, Object> come) {
    Map<String, String> newNames = pairBy(gone, come, each -> NameKey.of(each.getKey()));
    gone.keySet().removeAll(newNames.keySet());
    newNames.values().forEach(come::remove);
    newNames.putAll(pairBy(gone, come, Map.Entry::getValue));
    return newNames;
  }

  private static Map<String, String> pairBy(
      Map<String, Object> gone,
      Map<String, Object> come,
      Function<Map.Entry<String, Object>, Object> key) {
    var newcomers = come.entrySet().stream().collect(groupingBy(key));
    Map<String, String> newNames = new TreeMap<>();
    gone.entrySet().stream()
        .collect(groupingBy(key))
        .forEach(
            (shared, leavers) -> {
              var alike = newcomers.getOrDefault(shared, List.of());
              if (leavers.size() == 1 && alike.size() == 1) {
                newNames.put(leavers.get(0).getKey(), alike.get(0).getKey());
              }
            });
    return newNames;
  }
}
