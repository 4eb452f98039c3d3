package org.vendplan.formats.sales;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.NavigableSet;
import java.util.Objects;

/** Tells from a machine's sales on which days it was in service. */
final class ServiceDays {
  private static final int SHORTEST_OUTAGE = 14;

  /** A silence in which this many selling days were to be expected has a chance of 1 in 1,000. */
  private static final double MISSED_SELLING_DAYS = 7;

  private ServiceDays() {}

  /** The days from {@code from} to {@code to} since the first sale, less those of long silences. */
  static long between(LocalDate from, LocalDate to, NavigableSet<LocalDate> sellingDays) {
    double sellingShare =
        sellingDays.size()
            / (ChronoUnit.DAYS.between(sellingDays.first(), sellingDays.last()) + 1.0);
    long days = 0;
    for (LocalDate sold : sellingDays) {
      LocalDate next = Objects.requireNonNullElse(sellingDays.higher(sold), to.plusDays(1));
      long silence = ChronoUnit.DAYS.between(sold, next) - 1;
      boolean outage = silence >= SHORTEST_OUTAGE && silence * sellingShare >= MISSED_SELLING_DAYS;
      days +=
          Math.max(
              0,
              ChronoUnit.DAYS.between(
                  sold.isBefore(from) ? from : sold, outage ? sold.plusDays(1) : next));
    }
    return days;
  }
}
