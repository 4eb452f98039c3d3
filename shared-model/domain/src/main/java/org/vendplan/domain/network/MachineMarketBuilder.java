package org.vendplan.domain.network;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Builds each machine's {@link MachineMarket} from the network's tables. */
final class MachineMarketBuilder {
  private static final String EVERYWHERE = "";

  private final Network network;
  private final Map<String, Set<String>> stocked = new HashMap<>();

  /** By machine, then product, then substitute. */
  private final Map<String, Map<String, Map<String, Double>>> shares = new HashMap<>();

  MachineMarketBuilder(Network network) {
    this.network = network;
    network
        .planograms()
        .forEach(today -> stocked.put(today.machine(), today.compartments().keySet()));
    for (Substitution row :
        Objects.requireNonNullElse(network.substitutions(), List.<Substitution>of())) {
      shares
          .computeIfAbsent(
              Objects.requireNonNullElse(row.machine(), EVERYWHERE), key -> new HashMap<>())
          .computeIfAbsent(row.product(), key -> new HashMap<>())
          .put(row.substitute(), row.probability());
    }
  }

  MachineMarket build(Machine machine) {
    Set<String> today = new HashSet<>(stocked.getOrDefault(machine.name(), Set.of()));
    today.addAll(
        requireNonNullElse(machine.pinsOrNone().layout(), Map.<String, Integer>of()).keySet());
    today.addAll(machine.pinsOrNone().pinnedProducts().keySet());
    List<Product> products =
        network.products().stream()
            .filter(p -> machine.demand().containsKey(p.name()) || today.contains(p.name()))
            .toList();
    double[] demand =
        products.stream().mapToDouble(p -> machine.demand().getOrDefault(p.name(), 0.0)).toArray();
    double[][] switching = new double[products.size()][];
    for (int i = 0; i < switching.length; i++) {
      switching[i] =
          network.substitutions() == null
              ? withinCategory(products, demand, i)
              : stated(machine, products, i);
    }
    return new MachineMarket(
        machine,
        products.stream().map(Product::name).toList(),
        demand,
        products.stream().mapToDouble(Product::price).toArray(),
        products.stream().mapToDouble(Product::cost).toArray(),
        products.stream().mapToInt(p -> p.depthIn(machine)).toArray(),
        products.stream()
            .mapToDouble(
                p -> p.shelfLifeDays() == null ? Double.POSITIVE_INFINITY : p.shelfLifeDays())
            .toArray(),
        switching);
  }

  /** A machine's own rows for a product replace the general rows for that product. */
  private double[] stated(Machine machine, List<Product> products, int missing) {
    String name = products.get(missing).name();
    Map<String, Double> general =
        shares.getOrDefault(EVERYWHERE, Map.of()).getOrDefault(name, Map.of());
    Map<String, Double> row =
        shares.getOrDefault(machine.name(), Map.of()).getOrDefault(name, general);
    return products.stream().mapToDouble(p -> row.getOrDefault(p.name(), 0.0)).toArray();
  }

  private double[] withinCategory(List<Product> products, double[] demand, int missing) {
    double[] row = new double[demand.length];
    double total = 0;
    for (int j = 0; j < row.length; j++) {
      if (j != missing && products.get(j).category().equals(products.get(missing).category())) {
        row[j] = demand[j];
        total += demand[j];
      }
    }
    for (int j = 0; total > 0 && j < row.length; j++) {
      row[j] *= (1 - network.settings().giveUp()) / total;
    }
    return row;
  }
}
