package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.PlanTimeline;

/** A panel's segments, placed in their days and grouped into {@link SalesPeriod}s. */
final class MachineDays {
  /** A sale at an hour for which the profile expects none must still count. */
  private static final double MIN_DENSITY = 1e-4;

  /** By segment: its epoch day, and the index of its period. */
  final int[] day;

  final int[] period;
  final int periods;

  /** By segment: its share of its day's customers; 0 where it is no evidence. */
  final double[] share;

  MachineDays(SalesPanel panel, List<Double> dayProfile, Predicate<LocalDate> sellsOn) {
    PlanTimeline hours = EpochMinutes.timeline(dayProfile, Collections.nCopies(7, 1.0));
    day = new int[panel.segments()];
    period = new int[day.length];
    share = new double[day.length];
    int[] straddling = cellsAcrossEachStart(panel);
    int count = 0;
    int periodBegan = Integer.MIN_VALUE;
    for (int segment = 0; segment < day.length; segment++) {
      double from = panel.boundaries[segment];
      double to = panel.boundaries[segment + 1];
      day[segment] = EpochMinutes.day(from);
      if (sellsOn.test(LocalDate.ofEpochDay(day[segment]))) {
        double least = MIN_DENSITY * (to - from) / EpochMinutes.DAY;
        share[segment] = Math.max(least, hours.demandDays(from, to));
      }
      if (day[segment] > periodBegan && 2 * straddling[segment] <= observedIn(panel, segment)) {
        periodBegan = day[segment];
        count++;
      }
      period[segment] = count - 1;
    }
    periods = count;
  }

  /** Weeks begin on Mondays, and count from that of 1970's first day. */
  static int weekOf(int epochDay) {
    return Math.floorDiv(epochDay + 3, 7);
  }

  int weekday(int segment) {
    return Math.floorMod(day[segment] + 3, 7);
  }

  /** The segment's week, from 0 for the first. */
  int week(int segment) {
    return weekOf(day[segment]) - weekOf(day[0]);
  }

  int weeks() {
    return day.length == 0 ? 0 : week(day.length - 1) + 1;
  }

  /** Whether sales are mostly known by the day, and not only from one visit to the next. */
  boolean isDaily() {
    return day.length > 0 && 2 * periods > day[day.length - 1] - day[0] + 1;
  }

  private static int[] cellsAcrossEachStart(SalesPanel panel) {
    int[] cells = new int[panel.segments() + 1];
    for (int cell = 0; cell < panel.cells.size; cell++) {
      cells[panel.cells.from[cell] + 1]++;
      cells[panel.cells.to[cell]]--;
    }
    for (int segment = 1; segment < cells.length; segment++) {
      cells[segment] += cells[segment - 1];
    }
    return cells;
  }

  private static int observedIn(SalesPanel panel, int segment) {
    int count = 0;
    for (int j = 0; j < panel.products.size(); j++) {
      count += panel.isObserved(j, segment) ? 1 : 0;
    }
    return count;
  }
}
