package org.vendplan.routing.calendar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;

/** One machine's options, by the calendar day on which a gap begins and its length. */
final class GapOptionTable {
  private final VisitGapOption[][] options;
  private final double[][] margins;
  private final int weekdays;
  private final int longest;

  GapOptionTable(MachineGapOptions offered, int weekdays) {
    this.weekdays = weekdays;
    longest = offered.gaps().stream().mapToInt(VisitGapOption::days).max().orElse(0);
    options = new VisitGapOption[weekdays][longest + 1];
    margins = new double[weekdays][longest + 1];
    Arrays.stream(margins).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    for (VisitGapOption gap : offered.gaps()) {
      options[gap.from()][gap.days()] = gap;
      margins[gap.from()][gap.days()] = gap.margin();
    }
  }

  int longest() {
    return longest;
  }

  VisitGapOption option(int day, int days) {
    return options[day % weekdays][days];
  }

  /** By length; minus infinity for a gap that is not offered. */
  double[] marginsFrom(int day) {
    return margins[day % weekdays];
  }

  /** The gap that earns most a day at this cost of a visit. */
  VisitGapOption ideal(double visitCost) {
    return Arrays.stream(options)
        .flatMap(Arrays::stream)
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(VisitGapOption::days, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        // A length is judged by its middle weekday, since busy days cannot be had all week.
        .map(
            same ->
                same.stream()
                    .sorted(Comparator.comparingDouble(VisitGapOption::margin))
                    .toList()
                    .get((same.size() - 1) / 2))
        .max(Comparator.comparingDouble(gap -> (gap.margin() - visitCost) / gap.days()))
        .orElseThrow();
  }
}
