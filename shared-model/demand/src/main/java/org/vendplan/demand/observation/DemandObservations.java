package org.vendplan.demand.observation;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.vendplan.demand.fact.ReportedFact;

/**
 * Collects the facts that speak of demand, in any order. Sales are summed by the hour as they come,
 * so a repeated sale counts twice; a repeated count or tally does not. Not for use by several
 * threads.
 */
public final class DemandObservations {
  private final Map<String, Map<String, ProductObservations>> machines = new HashMap<>();

  /** One copy of each product's name serves all machines. */
  private final Map<String, String> products = new HashMap<>();

  public void add(ReportedFact fact) {
    machines
        .computeIfAbsent(fact.machine(), key -> new HashMap<>())
        .computeIfAbsent(
            products.computeIfAbsent(fact.product(), name -> name),
            key -> new ProductObservations())
        .add(fact);
  }

  public Set<String> machines() {
    return machines.keySet();
  }

  public Map<String, ProductObservations> at(String machine) {
    return machines.getOrDefault(machine, Map.of());
  }
}
