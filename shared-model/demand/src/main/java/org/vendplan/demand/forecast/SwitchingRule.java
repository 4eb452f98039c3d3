package org.vendplan.demand.forecast;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Substitution;

/**
 * Where the customers of a missing product go, as in a machine's market.
 *
 * @param table by machine (empty for all) and missed product, then by substitute; null for the rule
 *     by category
 * @param share of the customers who try another product, under the rule by category
 */
record SwitchingRule(@Nullable Map<List<String>, Map<String, Double>> table, double share) {
  static SwitchingRule of(@Nullable List<Substitution> rows, double giveUp) {
    if (rows == null) {
      return new SwitchingRule(null, 1 - giveUp);
    }
    Map<List<String>, Map<String, Double>> table = new HashMap<>();
    for (Substitution row : rows) {
      List<String> key = List.of(requireNonNullElse(row.machine(), ""), row.product());
      table.computeIfAbsent(key, none -> new HashMap<>()).put(row.substitute(), row.probability());
    }
    return new SwitchingRule(table, 1 - giveUp);
  }

  /** By product, the customers that it gains while another one is missing. */
  double[] gainsWithout(int missing, MachineFit fit) {
    double[] gains = new double[fit.taste.length];
    if (table != null) {
      String name = fit.products.get(missing);
      var general = table.getOrDefault(List.of("", name), Map.of());
      var row = table.getOrDefault(List.of(fit.machine.name(), name), general);
      Arrays.setAll(gains, j -> fit.taste[missing] * row.getOrDefault(fit.products.get(j), 0.0));
      return gains;
    }
    double others = 0;
    for (int j = 0; j < gains.length; j++) {
      gains[j] = j != missing && fit.category[j] == fit.category[missing] ? fit.taste[j] : 0;
      others += gains[j];
    }
    for (int j = 0; j < gains.length && others > 0; j++) {
      gains[j] *= share * fit.taste[missing] / others;
    }
    return gains;
  }
}
