package org.vendplan.routing.day;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.RefillOrder;

/** The cheapest way to serve a few refills, by trying every order, cut and van. */
record BruteForceRouter(DepotTerritory territory) {
  double cheapest(List<RefillOrder> refills) {
    return cheapest(refills, List.of());
  }

  private double cheapest(List<RefillOrder> left, List<VehicleType> used) {
    double best = left.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    // The odd subsets are those with the first refill, which some van must take.
    for (int subset = 1; subset < 1 << left.size(); subset += 2) {
      int bits = subset;
      Map<Boolean, List<RefillOrder>> parts =
          left.stream()
              .collect(
                  Collectors.partitioningBy(refill -> (bits >> left.indexOf(refill) & 1) == 1));
      for (VehicleType van : territory.vehicles()) {
        double day =
            Collections.frequency(used, van) < van.available()
                ? cheapestDay(van, List.of(), parts.get(true))
                : Double.POSITIVE_INFINITY;
        if (day < best) {
          best = Math.min(best, day + cheapest(parts.get(false), plus(used, van)));
        }
      }
    }
    return best;
  }

  private double cheapestDay(
      VehicleType van, List<List<RefillOrder>> trips, List<RefillOrder> left) {
    if (left.isEmpty()) {
      return RouteRuleChecker.cost(territory, van, trips);
    }
    double best = Double.POSITIVE_INFINITY;
    for (RefillOrder next : left) {
      List<RefillOrder> rest = left.stream().filter(other -> other != next).toList();
      if (trips.isEmpty() || territory.settings().reloadMinutes() != null) {
        best = Math.min(best, cheapestDay(van, plus(trips, List.of(next)), rest));
      }
      if (!trips.isEmpty()) {
        best =
            Math.min(
                best,
                cheapestDay(
                    van,
                    plus(
                        trips.subList(0, trips.size() - 1),
                        plus(trips.get(trips.size() - 1), next)),
                    rest));
      }
    }
    return best;
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
