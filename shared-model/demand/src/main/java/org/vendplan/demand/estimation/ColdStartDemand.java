package org.vendplan.demand.estimation;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Guesses the demand of a machine or product that has never sold, from its peers. */
public final class ColdStartDemand {
  private ColdStartDemand() {}

  /** The best sellers of the peers, as many and with as much demand as the median peer has. */
  public static Map<String, Double> forMachine(Collection<Map<String, Double>> peers) {
    Map<String, Double> totals = new TreeMap<>();
    peers.forEach(
        peer -> peer.forEach((product, rate) -> totals.merge(product, rate, Double::sum)));
    Map<String, Double> demand = new TreeMap<>();
    totals.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit((long) Math.ceil(median(peers.stream().mapToDouble(Map::size))))
        .forEach(entry -> demand.put(entry.getKey(), entry.getValue()));
    double scale = median(peers.stream().mapToDouble(ColdStartDemand::total)) / total(demand);
    demand.replaceAll((product, total) -> total * scale);
    return demand;
  }

  /** The median rate of the peers that a machine sells, or 0 if it sells none of them. */
  public static double forProduct(Map<String, Double> demand, Set<String> peers) {
    return median(
        demand.entrySet().stream()
            .filter(entry -> peers.contains(entry.getKey()))
            .mapToDouble(Map.Entry::getValue));
  }

  /** The least rate of the peers that a machine sells, or 0 if it sells none of them. */
  public static double forPassedOverProduct(Map<String, Double> demand, Set<String> peers) {
    return peers.stream().filter(demand::containsKey).mapToDouble(demand::get).min().orElse(0);
  }

  private static double total(Map<String, Double> demand) {
    return demand.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? 0
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
