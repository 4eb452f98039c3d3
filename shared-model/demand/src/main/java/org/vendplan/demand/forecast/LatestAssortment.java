package org.vendplan.demand.forecast;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vendplan.demand.observation.SalesBySegment;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.Machine;

/**
 * What a machine's records show it to carry as they end.
 *
 * @param carried what sold in the last days and was not withdrawn since, or is in the planogram
 */
record LatestAssortment(Machine machine, SalesPanel panel, Set<String> carried) {
  /** A product's tastes are predicted for other machines once so many sites carry it. */
  private static final int MIN_SITES = 3;

  /** A machine gets at most as many predicted products as it carries, or else so many. */
  private static final int MIN_PREDICTED = 10;

  static LatestAssortment of(
      Machine machine, SalesPanel panel, Set<String> planned, int historyDays) {
    Set<String> carried = new TreeSet<>();
    SalesBySegment cells = panel.cells;
    double[] recentUnits = new double[panel.products.size()];
    for (int cell = 0; cell < cells.size; cell++) {
      boolean recent = panel.ageInDays(cells.to[cell] - 1) < historyDays;
      recentUnits[cells.product[cell]] += recent ? cells.units[cell] : 0;
    }
    for (int j = 0; j < recentUnits.length; j++) {
      String product = panel.products.get(j);
      if (recentUnits[j] > 0 && (!panel.withdrawn[j] || planned.contains(product))) {
        carried.add(product);
      }
    }
    return new LatestAssortment(machine, panel, carried);
  }

  /** The listed products that several sites carry, the most widespread first. */
  static List<String> commonRange(Collection<List<LatestAssortment>> sites, Set<String> listed) {
    Map<String, Integer> counts = new TreeMap<>();
    for (List<LatestAssortment> site : sites) {
      site.stream()
          .flatMap(machine -> machine.carried.stream())
          .distinct()
          .forEach(product -> counts.merge(product, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .filter(count -> count.getValue() >= MIN_SITES && listed.contains(count.getKey()))
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The products of the common range that it lacks, and that its customers are taken to want. */
  List<String> lacking(List<String> commonRange) {
    return commonRange.stream()
        .filter(product -> !carried.contains(product))
        .limit(Math.max(MIN_PREDICTED, carried.size()))
        .toList();
  }
}
