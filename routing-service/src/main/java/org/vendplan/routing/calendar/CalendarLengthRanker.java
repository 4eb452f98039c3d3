package org.vendplan.routing.calendar;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.DepotTerritory;

/** Ranks calendar lengths by the daily profit that they would make if every visit cost the same. */
record CalendarLengthRanker(
    DepotTerritory territory, List<GapOptionTable> tables, double visitCost) {
  private static final List<Integer> ANY_LENGTHS =
      List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 36, 42, 56);
  private static final List<Integer> WHOLE_WEEKS = List.of(7, 14, 21, 28, 42, 56);

  /**
   * The share of transport cost that a calendar e times as long must gain. A short one keeps
   * neighbours in step and is searched more deeply, which the estimate cannot see.
   */
  private static final double LENGTH_PENALTY = 0.05;

  List<Integer> bestFirst() {
    int longest = Math.max(14, territory.settings().maxIntervalDays());
    List<Integer> lengths =
        new ArrayList<>(territory.dependsOnWeekday() ? WHOLE_WEEKS : ANY_LENGTHS);
    lengths.removeIf(days -> days > longest);
    Map<Integer, Double> profits = new HashMap<>();
    lengths.sort(comparingDouble(days -> -profits.computeIfAbsent(days, this::dailyProfit)));
    return lengths;
  }

  private double dailyProfit(int days) {
    var patterns = new GapBasedVisitPatterns(tables, territory.timeline(), days);
    double[] costs = new double[days];
    Arrays.setAll(costs, day -> patterns.isWorkday(day) ? visitCost : Double.POSITIVE_INFINITY);
    double margin = 0;
    int visits = 0;
    for (int stop = 1; stop <= tables.size(); stop++) {
      long pattern = patterns.best(stop, costs);
      margin += patterns.margin(stop, pattern);
      visits += Long.bitCount(pattern);
    }
    return margin / days - visitCost * visits / days * (1 + LENGTH_PENALTY * StrictMath.log(days));
  }
}
