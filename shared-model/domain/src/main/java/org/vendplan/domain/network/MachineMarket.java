package org.vendplan.domain.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One machine's products by index, for the hot loops. The arrays are shared and never written.
 *
 * @param depth units to a compartment
 * @param shelfLife days, infinite for a product that keeps
 * @param substitution the chance that a customer who misses product i tries product j
 */
public record MachineMarket(
    Machine machine,
    List<String> products,
    double[] demand,
    double[] price,
    double[] cost,
    int[] depth,
    double[] shelfLife,
    double[][] substitution) {

  public int size() {
    return demand.length;
  }

  public double margin(int product) {
    return price[product] - cost[product];
  }

  /** Units by index, from units by name. */
  public int[] byIndex(Map<String, Integer> named) {
    return products.stream().mapToInt(name -> named.getOrDefault(name, 0)).toArray();
  }

  /** Compartments by index, where the layout is pinned. */
  public Optional<int[]> pinnedLayout() {
    return Optional.ofNullable(machine.pinsOrNone().layout()).map(this::byIndex);
  }

  /** The same market with another layout pinned, or none. */
  public MachineMarket withPinnedLayout(@Nullable Map<String, Integer> layout) {
    return new MachineMarket(
        machine.withPins(machine.pinsOrNone().withLayout(layout)),
        products,
        demand,
        price,
        cost,
        depth,
        shelfLife,
        substitution);
  }

  public MachineMarket withoutPins() {
    return new MachineMarket(
        machine.withPins(PinnedChoices.NONE),
        products,
        demand,
        price,
        cost,
        depth,
        shelfLife,
        substitution);
  }

  /** The other products in the other compartments, beside these. */
  public MachineMarket remainingAfter(Map<String, Integer> fixed) {
    Machine rest =
        new Machine(
            machine.name(),
            machine.place(),
            machine.depot(),
            machine.compartments() - fixed.values().stream().mapToInt(Integer::intValue).sum(),
            machine.compartmentCapacity(),
            machine.serviceMinutes(),
            machine.open(),
            machine.telemetry(),
            machine.demand());
    return new MachineMarket(rest, products, demand, price, cost, depth, shelfLife, substitution)
        .restrictedTo(
            IntStream.range(0, size()).filter(i -> !fixed.containsKey(products.get(i))).toArray());
  }

  /** Units by name, from units by index, without the products that have none. */
  public Map<String, Integer> byName(int[] units) {
    Map<String, Integer> named = new LinkedHashMap<>();
    for (int i = 0; i < size(); i++) {
      if (units[i] > 0) {
        named.put(products.get(i), units[i]);
      }
    }
    return named;
  }

  /** The market as if only the given products existed. */
  public MachineMarket restrictedTo(int[] kept) {
    return new MachineMarket(
        machine,
        Arrays.stream(kept).mapToObj(products::get).toList(),
        pick(demand, kept),
        pick(price, kept),
        pick(cost, kept),
        Arrays.stream(kept).map(i -> depth[i]).toArray(),
        pick(shelfLife, kept),
        Arrays.stream(kept).mapToObj(i -> pick(substitution[i], kept)).toArray(double[][]::new));
  }

  private static double[] pick(double[] values, int[] kept) {
    return Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
  }
}
