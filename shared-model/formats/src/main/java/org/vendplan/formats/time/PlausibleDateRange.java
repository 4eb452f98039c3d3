package org.vendplan.formats.time;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.NavigableMap;

/** The days that a log covers, without those of an unset clock or a mistyped year. */
record PlausibleDateRange(LocalDate first, LocalDate last) {
  private static final LocalDate EARLIEST = LocalDate.of(1990, 1, 1);
  private static final LocalDate LATEST = LocalDate.of(2089, 12, 31);
  private static final int FAR_DAYS = 5 * 365;

  /** A few rows this long after the rest would push all real sales out of the recent history. */
  private static final int STRAY_DAYS = 180;

  private static final double STRAY_SHARE = 0.01;

  /** Extends from the median day in both directions, until a gap is too wide. */
  static PlausibleDateRange of(NavigableMap<LocalDate, Long> rowsByDay) {
    NavigableMap<LocalDate, Long> rows = rowsByDay.subMap(EARLIEST, true, LATEST, true);
    long allRows = rows.values().stream().mapToLong(Long::longValue).sum();
    long rowsBefore = 0;
    LocalDate first = EARLIEST;
    LocalDate last = null;
    for (Map.Entry<LocalDate, Long> day : rows.entrySet()) {
      long gap = last == null ? Long.MAX_VALUE : ChronoUnit.DAYS.between(last, day.getKey());
      if (2 * rowsBefore <= allRows) {
        first = gap > FAR_DAYS ? day.getKey() : first;
      } else if (gap > FAR_DAYS
          || (gap > STRAY_DAYS && allRows - rowsBefore < STRAY_SHARE * allRows)) {
        break;
      }
      rowsBefore += day.getValue();
      last = day.getKey();
    }
    return new PlausibleDateRange(first, requireNonNullElse(last, LATEST));
  }

  /** Allows one more day at each end, by which a time zone may move a date. */
  boolean contains(LocalDate day) {
    return day.toEpochDay() >= first.toEpochDay() - 1 && day.toEpochDay() <= last.toEpochDay() + 1;
  }
}
