package org.vendplan.routing.calendar;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.vendplan.domain.network.DepotTerritory;

/** Chooses the lengths of calendar to search. */
final class CalendarLengthRanker {
  private static final List<Integer> ANY =
      List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 36, 42, 56);
  private static final List<Integer> WHOLE_WEEKS = List.of(7, 14, 21, 28, 42, 56);

  /**
   * The share of transport cost that a calendar e times as long must gain on paper. A short one
   * keeps neighbours in step and is searched more deeply, which the estimate cannot see.
   */
  private static final double PRICE_OF_LENGTH = 0.05;

  private CalendarLengthRanker() {}

  /** A calendar's margin and transport cost a day, if every visit cost the same. */
  record Estimate(double margin, double transport) {}

  /** The most promising first. */
  static List<Integer> ranked(DepotTerritory territory, IntFunction<Estimate> estimates) {
    int longest = Math.max(14, territory.settings().maxIntervalDays());
    Map<Integer, Double> scores = new LinkedHashMap<>();
    for (int days : territory.dependsOnWeekday() ? WHOLE_WEEKS : ANY) {
      if (days <= longest) {
        Estimate estimate = estimates.apply(days);
        scores.put(
            days,
            estimate.margin()
                - estimate.transport() * (1 + PRICE_OF_LENGTH * StrictMath.log(days)));
      }
    }
    return scores.entrySet().stream()
        .sorted(Comparator.comparingDouble(score -> -score.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
