package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.util.Arrays;
import java.util.Collection;

/** Tells from a machine's sales log when the machine was in service and reporting its sales. */
final class OutageDetector {
  /** A chance of 1 in 1,000, as a surprise: the negative logarithm of a chance. */
  static final double UNLIKELY = 6.9;

  private static final int MIN_OUTAGE_DAYS = 7;

  /** How far before the window the log is read, to learn how regularly things sell. */
  private static final int LOOK_BACK_DAYS = 365;

  private final int firstDay;
  private final double end;

  /** By day since the first: whether it is in an outage, and how many days before it had a sale. */
  private final boolean[] outage;

  private final int[] sellingDaysBefore;

  OutageDetector(Collection<HourlySales> log, EstimationWindow window) {
    int first = EpochMinutes.day(window.end()) + 1;
    double last = Double.NEGATIVE_INFINITY;
    for (HourlySales sales : log) {
      int size = sales.firstFrom(window.end());
      if (size > 0) {
        first = Math.min(first, sales.day(0));
        last = Math.max(last, sales.to(size - 1));
      }
    }
    firstDay = Math.max(first, EpochMinutes.day(window.start()) - LOOK_BACK_DAYS);
    end = Math.max(start(), window.complete() ? window.end() : Math.min(window.end(), last));
    double[] unitsByDay = new double[(int) Math.ceil(end / DAY) - firstDay];
    for (HourlySales sales : log) {
      int stop = sales.firstFrom(Math.min(end, window.end()));
      for (int slot = sales.firstFrom(start()); slot < stop; slot++) {
        unitsByDay[sales.day(slot) - firstDay] += Math.max(0, sales.units(slot));
      }
    }
    sellingDaysBefore = new int[unitsByDay.length + 1];
    for (int day = 0; day < unitsByDay.length; day++) {
      sellingDaysBefore[day + 1] = sellingDaysBefore[day] + (unitsByDay[day] > 0 ? 1 : 0);
    }
    outage = findOutages(unitsByDay, window.complete());
  }

  double start() {
    return firstDay * DAY;
  }

  double end() {
    return end;
  }

  /** Whether a sale at this minute would be in the log. */
  boolean covers(double minute) {
    return minute >= start() && minute < end && !outage[EpochMinutes.day(minute) - firstDay];
  }

  boolean coversAny(double from, double to) {
    double minute = Math.max(from, start());
    while (minute < Math.min(to, end) && !covers(minute)) {
      minute = EpochMinutes.midnight(minute) + DAY;
    }
    return minute < Math.min(to, end);
  }

  /** The days on which the machine sold anything, from one day up to but not including another. */
  int sellingDays(int from, int to) {
    return sellingDaysBefore[index(to)] - sellingDaysBefore[index(from)];
  }

  private int index(int day) {
    return Math.max(0, Math.min(outage.length, day - firstDay));
  }

  private static boolean[] findOutages(double[] units, boolean complete) {
    double[] surprise = surpriseOfSilence(units, complete);
    boolean[] outage = new boolean[units.length];
    int silentFrom = 0;
    double total = 0;
    for (int day = 0; day <= units.length; day++) {
      if (day < units.length && units[day] == 0) {
        total += surprise[day % 7];
      } else {
        if (total >= UNLIKELY && (!complete || day - silentFrom >= MIN_OUTAGE_DAYS)) {
          Arrays.fill(outage, silentFrom, day, true);
        }
        silentFrom = day + 1;
        total = 0;
      }
    }
    return outage;
  }

  /** Of a day without sales, for each weekday apart, since a site may close at weekends. */
  private static double[] surpriseOfSilence(double[] units, boolean complete) {
    int last = units.length - 1;
    while (last >= 0 && units[last] == 0) {
      last--;
    }
    double[] surprise = new double[7];
    for (int weekday = 0; weekday < 7; weekday++) {
      double days = 0;
      double silent = 0;
      double sold = 0;
      for (int day = weekday; day <= last; day += 7) {
        days++;
        silent += units[day] == 0 ? 1 : 0;
        sold += units[day];
      }
      double byFrequency = -Math.log((silent + 1) / (days + 1));
      // While reports still come in, one silent day at a busy machine is a missing report.
      double byPoisson = days < 2 ? Arrays.stream(units).average().orElse(0) : sold / days;
      boolean usuallySilent = days > 1 && 2 * silent > days;
      surprise[weekday] =
          complete || usuallySilent ? byFrequency : Math.max(byFrequency, byPoisson);
    }
    return surprise;
  }
}
