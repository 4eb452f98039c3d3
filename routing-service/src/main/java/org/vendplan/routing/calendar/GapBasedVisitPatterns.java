package org.vendplan.routing.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.routing.search.VisitPatterns;

/** Allows any set of working days whose gaps were offered. Each search needs its own instance. */
final class GapBasedVisitPatterns implements VisitPatterns {
  private final List<GapOptionTable> tables;
  private final List<Boolean> workdays;

  // By day: the profit of the best path that reaches it, and that path's earlier visits.
  private final double[] pathProfit;
  private final long[] pathVisits;

  /** Stop 1 has the first table. */
  GapBasedVisitPatterns(List<GapOptionTable> tables, PlanTimeline timeline, int days) {
    this.tables = tables;
    workdays = IntStream.rangeClosed(1, days).mapToObj(timeline::isWorkingDay).toList();
    pathProfit = new double[days];
    pathVisits = new long[days];
  }

  @Override
  public int days() {
    return workdays.size();
  }

  @Override
  public boolean isWorkday(int day) {
    return workdays.get(day);
  }

  /** For each first visit day, a longest path round the calendar by dynamic programming. */
  @Override
  public long best(int stop, double[] visitCosts) {
    GapOptionTable table = tables.get(stop - 1);
    int days = days();
    int maxGap = Math.min(days, table.longestUsefulGap);
    double bestProfit = Double.NEGATIVE_INFINITY;
    long bestPattern = 0;
    for (int first = 0; first < maxGap; first++) {
      Arrays.fill(pathProfit, Double.NEGATIVE_INFINITY);
      pathProfit[first] = 0;
      pathVisits[first] = 0;
      for (int day = first; day < days && visitCosts[first] < Double.POSITIVE_INFINITY; day++) {
        double profit = pathProfit[day] - visitCosts[day];
        if (profit == Double.NEGATIVE_INFINITY) {
          continue;
        }
        double[] margins = table.marginsFrom(day);
        long visits = pathVisits[day] | 1L << day;
        for (int gap = Math.min(maxGap, days - 1 - day); gap > 0; gap--) {
          if (profit + margins[gap] > pathProfit[day + gap]) {
            pathProfit[day + gap] = profit + margins[gap];
            pathVisits[day + gap] = visits;
          }
        }
        int closingGap = days - day + first;
        if (closingGap <= maxGap && profit + margins[closingGap] > bestProfit) {
          bestProfit = profit + margins[closingGap];
          bestPattern = visits;
        }
      }
    }
    return bestPattern;
  }

  @Override
  public double margin(int stop, long pattern) {
    double margin = 0;
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      margin += gapBefore(stop, pattern, Long.numberOfTrailingZeros(rest)).margin();
    }
    return margin;
  }

  @Override
  public int load(int stop, long pattern, int day) {
    return gapBefore(stop, pattern, day).load();
  }

  VisitGapOption gapBefore(int stop, long pattern, int day) {
    int previous = previousVisitDay(pattern, day);
    return tables.get(stop - 1).option(previous, Math.floorMod(day - previous - 1, days()) + 1);
  }

  /** The pattern's last day before this one, wrapping round the calendar. */
  static int previousVisitDay(long pattern, int day) {
    long earlier = pattern & ((1L << day) - 1);
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(earlier == 0 ? pattern : earlier);
  }
}
