package org.vendplan.demand.observation;

import java.util.Arrays;
import java.util.Collection;

/** Tells from a machine's sales when it was in service and reporting them. */
final class OutageDetector {
  /** The negative logarithm of a chance of 1 in 1,000. */
  static final double UNLIKELY = 6.9;

  private static final int SHORTEST_OUTAGE = 7;

  /** How far before the period a machine's and a product's habits are read. */
  private static final int MEMORY_DAYS = 365;

  private final int firstDay;
  private final double end;
  private final boolean[] silenced;

  /** How many days with a sale came before each day. */
  private final int[] sellingBefore;

  OutageDetector(Collection<ProductObservations> traces, EstimationWindow period) {
    int first = EpochMinutes.day(period.end()) + 1;
    double last = Double.NEGATIVE_INFINITY;
    for (ProductObservations trace : traces) {
      int size = trace.sales.firstFrom(period.end());
      if (size > 0) {
        first = Math.min(first, trace.sales.day(0));
        last = Math.max(last, trace.sales.to(size - 1));
      }
    }
    firstDay = Math.max(first, EpochMinutes.day(period.start()) - MEMORY_DAYS);
    end =
        Math.max(
            firstDay * EpochMinutes.DAY,
            period.complete() ? period.end() : Math.min(period.end(), last));
    double[] units = new double[(int) Math.ceil(end / EpochMinutes.DAY) - firstDay];
    for (ProductObservations trace : traces) {
      HourlySales sales = trace.sales;
      for (int k = sales.firstFrom(start()), stop = sales.firstFrom(Math.min(end, period.end()));
          k < stop;
          k++) {
        units[sales.day(k) - firstDay] += Math.max(0, sales.units(k));
      }
    }
    sellingBefore = new int[units.length + 1];
    for (int d = 0; d < units.length; d++) {
      sellingBefore[d + 1] = sellingBefore[d] + (units[d] > 0 ? 1 : 0);
    }
    silenced = outages(units, period.complete());
  }

  double start() {
    return firstDay * EpochMinutes.DAY;
  }

  double end() {
    return end;
  }

  /** Whether a sale at this minute would be known. */
  boolean covers(double minute) {
    return minute >= start() && minute < end && !silenced[EpochMinutes.day(minute) - firstDay];
  }

  boolean coversAny(double from, double to) {
    for (double at = Math.max(from, start());
        at < Math.min(to, end);
        at = EpochMinutes.midnight(at) + EpochMinutes.DAY) {
      if (covers(at)) {
        return true;
      }
    }
    return false;
  }

  /** The days on which the machine sold anything, from one day up to but not including another. */
  int sellingDays(int from, int to) {
    return sellingBefore[index(to)] - sellingBefore[index(from)];
  }

  private int index(int day) {
    return Math.max(0, Math.min(silenced.length, day - firstDay));
  }

  private static boolean[] outages(double[] units, boolean complete) {
    double[] surprise = surprises(units, complete);
    boolean[] outage = new boolean[units.length];
    int from = 0;
    double total = 0;
    for (int d = 0; d <= units.length; d++) {
      if (d < units.length && units[d] == 0) {
        total += surprise[d % 7];
      } else {
        if (total >= UNLIKELY && (!complete || d - from >= SHORTEST_OUTAGE)) {
          Arrays.fill(outage, from, d, true);
        }
        from = d + 1;
        total = 0;
      }
    }
    return outage;
  }

  /** How odd a day without sales is on each weekday, since a site may close at weekends. */
  private static double[] surprises(double[] units, boolean complete) {
    int last = units.length - 1;
    while (last >= 0 && units[last] == 0) {
      last--;
    }
    double[] surprise = new double[7];
    for (int weekday = 0; weekday < 7; weekday++) {
      double days = 0;
      double silent = 0;
      double sold = 0;
      for (int d = weekday; d <= last; d += 7) {
        days++;
        silent += units[d] == 0 ? 1 : 0;
        sold += units[d];
      }
      double byHabit = -Math.log((silent + 1) / (days + 1));
      // While reports still come in, one silent day at a busy machine is a missing report.
      double usual = days < 2 ? Arrays.stream(units).average().orElse(0) : sold / days;
      surprise[weekday] =
          complete || (days > 1 && 2 * silent > days) ? byHabit : Math.max(byHabit, usual);
    }
    return surprise;
  }
}
