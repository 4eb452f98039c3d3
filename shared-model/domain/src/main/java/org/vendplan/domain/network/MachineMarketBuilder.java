package org.vendplan.domain.network;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds each machine's {@link MachineMarket}, with its substitution shares, from the network. */
final class MachineMarketBuilder {
  private static final String ALL_MACHINES = "";

  private final Network network;
  private final Map<String, Set<String>> stockedByMachine = new HashMap<>();

  /** By machine, then missing product, then substitute. */
  private final Map<String, Map<String, Map<String, Double>>> shares = new HashMap<>();

  MachineMarketBuilder(Network network) {
    this.network = network;
    for (Planogram planogram : network.planograms()) {
      stockedByMachine.put(planogram.machine(), planogram.compartments().keySet());
    }
    for (Substitution row : requireNonNullElse(network.substitutions(), List.<Substitution>of())) {
      shares
          .computeIfAbsent(requireNonNullElse(row.machine(), ALL_MACHINES), key -> new HashMap<>())
          .computeIfAbsent(row.product(), key -> new HashMap<>())
          .put(row.substitute(), row.probability());
    }
  }

  /**
   * A machine can sell what it has demand for, what it stocks today, and what is pinned or
   * required.
   */
  MachineMarket build(Machine machine) {
    PinnedChoices pins = machine.pinsOrNone();
    var names = new HashSet<>(machine.demand().keySet());
    names.addAll(stockedByMachine.getOrDefault(machine.name(), Set.of()));
    names.addAll(pins.layout() == null ? Set.of() : pins.layout().keySet());
    names.addAll(pins.pinnedProducts().keySet());
    names.addAll(SlotLayout.of(machine.slotsOrNone()).products().values());
    names.addAll(machine.termsOrNone().required());
    var products = network.products().stream().filter(p -> names.contains(p.name())).toList();
    double[] demand =
        products.stream().mapToDouble(p -> machine.demand().getOrDefault(p.name(), 0.0)).toArray();
    boolean stated = network.substitutions() != null;
    double[][] substitution = new double[products.size()][];
    Arrays.setAll(
        substitution,
        i -> stated ? statedShares(machine, products, i) : categoryShares(products, demand, i));
    return new MachineMarket(
        machine,
        products.stream().map(Product::name).toList(),
        products,
        demand,
        products.stream().mapToDouble(machine.termsOrNone()::priceOf).toArray(),
        products.stream().mapToDouble(Product::cost).toArray(),
        CompartmentRoom.of(machine, products, network.settings().minFillOrZero()),
        products.stream().mapToDouble(Product::shelfLifeOrInfinity).toArray(),
        substitution,
        null);
  }

  /** A machine's own rows for a product replace the general rows for that product. */
  private double[] statedShares(Machine machine, List<Product> products, int missing) {
    String name = products.get(missing).name();
    var general = shares.getOrDefault(ALL_MACHINES, Map.of()).getOrDefault(name, Map.of());
    var row = shares.getOrDefault(machine.name(), Map.of()).getOrDefault(name, general);
    return products.stream().mapToDouble(p -> row.getOrDefault(p.name(), 0.0)).toArray();
  }

  /** Customers who do not give up choose within the category, in proportion to demand. */
  private double[] categoryShares(List<Product> products, double[] demand, int missing) {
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
