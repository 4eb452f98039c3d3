package org.vendplan.routing.calendar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.routing.search.VisitPatterns;

/**
 * Any set of working days whose gaps were offered. The best is a longest path round the calendar.
 */
final class GapBasedVisitPatterns implements VisitPatterns {
  private final List<GapOptionTable> tables;
  private final boolean[] open;
  private final int[] longest;
  private final double[] worth;
  private final long[] taken;

  /** Stop 1 has the first table. Gaps far beyond a stop's ideal one are not looked at. */
  GapBasedVisitPatterns(List<GapOptionTable> tables, PlanTimeline timeline, int days, int[] ideal) {
    this.tables = tables;
    open = new boolean[days];
    IntStream.range(0, days).forEach(day -> open[day] = timeline.isWorkingDay(day + 1));
    longest =
        IntStream.range(0, tables.size())
            .map(i -> Math.min(Math.min(days, tables.get(i).longest()), 2 * ideal[i] + 5))
            .toArray();
    worth = new double[days];
    taken = new long[days];
  }

  @Override
  public int days() {
    return open.length;
  }

  @Override
  public boolean isOpen(int day) {
    return open[day];
  }

  @Override
  public long best(int stop, double[] costs) {
    GapOptionTable table = tables.get(stop - 1);
    int most = longest[stop - 1];
    int days = open.length;
    double best = Double.NEGATIVE_INFINITY;
    long pattern = 0;
    for (int first = 0; first < most; first++) {
      Arrays.fill(worth, Double.NEGATIVE_INFINITY);
      worth[first] = 0;
      taken[first] = 0;
      for (int day = first; day < days && costs[first] < Double.POSITIVE_INFINITY; day++) {
        double here = worth[day] - costs[day];
        if (here == Double.NEGATIVE_INFINITY) {
          continue;
        }
        double[] margins = table.marginsFrom(day);
        long visits = taken[day] | 1L << day;
        for (int gap = Math.min(most, days - 1 - day); gap > 0; gap--) {
          if (here + margins[gap] > worth[day + gap]) {
            worth[day + gap] = here + margins[gap];
            taken[day + gap] = visits;
          }
        }
        int closing = days - day + first;
        if (closing <= most && here + margins[closing] > best) {
          best = here + margins[closing];
          pattern = visits;
        }
      }
    }
    return pattern;
  }

  @Override
  public double value(int stop, long pattern) {
    double value = 0;
    for (long rest = pattern; rest != 0; rest &= rest - 1) {
      value += gapBefore(stop, pattern, Long.numberOfTrailingZeros(rest)).margin();
    }
    return value;
  }

  @Override
  public int load(int stop, long pattern, int day) {
    return gapBefore(stop, pattern, day).load();
  }

  VisitGapOption gapBefore(int stop, long pattern, int day) {
    int before = dayBefore(pattern, day);
    return tables.get(stop - 1).option(before, Math.floorMod(day - before - 1, open.length) + 1);
  }

  /** The pattern's last day before this one, round the calendar. */
  static int dayBefore(long pattern, int day) {
    long earlier = pattern & ((1L << day) - 1);
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(earlier == 0 ? pattern : earlier);
  }
}
