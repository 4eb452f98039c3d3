package org.vendplan.routing.calendar;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;

/** One machine's possible gaps between visits, by the weekday on which they begin and length. */
final class GapOptionTable {
  /** The gap that earns most a day if every visit costs the same. */
  final VisitGapOption ideal;

  /** Gaps far beyond the ideal one are not worth the search's time. */
  final int longestUsefulGap;

  private final VisitGapOption[][] options;
  private final double[][] margins;

  /** There are 7 weekdays, or 1 where all are alike. */
  GapOptionTable(MachineGapOptions offered, int weekdays, double visitCost) {
    int longest = offered.gaps().stream().mapToInt(VisitGapOption::days).max().orElse(0);
    options = new VisitGapOption[weekdays][longest + 1];
    margins = new double[weekdays][longest + 1];
    Arrays.stream(margins).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    for (VisitGapOption gap : offered.gaps()) {
      options[gap.from()][gap.days()] = gap;
      margins[gap.from()][gap.days()] = gap.margin();
    }
    ideal = idealGap(offered.gaps(), visitCost);
    longestUsefulGap = Math.min(longest, 2 * ideal.days() + 5);
  }

  VisitGapOption option(int firstDay, int length) {
    return options[firstDay % options.length][length];
  }

  /** By length; minus infinity for a gap that is not offered. */
  double[] marginsFrom(int firstDay) {
    return margins[firstDay % margins.length];
  }

  /** A length is judged by its median weekday, since the best days cannot be had all week. */
  private static VisitGapOption idealGap(List<VisitGapOption> gaps, double visitCost) {
    Map<Integer, List<VisitGapOption>> byLength =
        gaps.stream()
            .sorted(comparingDouble(VisitGapOption::margin).thenComparingInt(VisitGapOption::from))
            .collect(groupingBy(VisitGapOption::days, TreeMap::new, toList()));
    return byLength.values().stream()
        .map(sameLength -> sameLength.get((sameLength.size() - 1) / 2))
        .max(comparingDouble(gap -> (gap.margin() - visitCost) / gap.days()))
        .orElseThrow();
  }
}
