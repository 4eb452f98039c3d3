package org.vendplan.allocation.operation.ledger;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The days on which issued routes had a stop at each machine.
 *
 * @param firstOpenDay the first day whose shift is not over
 */
public record RoutedVisits(Map<String, NavigableSet<Integer>> daysByMachine, int firstOpenDay) {
  public static final RoutedVisits NONE = new RoutedVisits(Map.of(), 1);

  public static RoutedVisits of(List<DayRouteCosts> issued, int firstOpenDay) {
    Map<String, NavigableSet<Integer>> days = new HashMap<>();
    for (DayRouteCosts routes : issued) {
      routes.drives().stream()
          .filter(route -> route.age() == 0)
          .flatMap(route -> route.machines().stream())
          .forEach(
              machine -> days.computeIfAbsent(machine, first -> new TreeSet<>()).add(routes.day()));
    }
    return new RoutedVisits(days, firstOpenDay);
  }

  NavigableSet<Integer> daysOf(String machine) {
    return daysByMachine.getOrDefault(machine, Collections.emptyNavigableSet());
  }
}
