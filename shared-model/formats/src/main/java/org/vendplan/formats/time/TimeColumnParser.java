package org.vendplan.formats.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.value.BadValueException;

/**
 * Parses the times in one column of a table, however they are spelled, as local times.
 *
 * @param zone to which times with an offset are converted; null leaves them as written
 * @param hasOnlyDates whether the column has dates, and none with a time of day
 */
public record TimeColumnParser(
    DateOrder order, @Nullable ZoneId zone, PlausibleDateRange plausible, boolean hasOnlyDates) {

  /** Without a given order, takes it from all of the column's dates. Empty after an error. */
  public static Optional<TimeColumnParser> of(
      InputTable table, String column, @Nullable DateOrder order, @Nullable ZoneId zone) {
    var detector = new DateOrderDetector();
    table.quietly().forEach(row -> detector.add(row.cell(column)));
    return detector.parser(table, column, order, zone);
  }

  /** A date alone is midnight. Throws {@link BadValueException} for anything but a time. */
  public LocalDateTime parse(String text) {
    return parse(text, "");
  }

  /** Takes the time of day from a second cell, unless that is empty. */
  public LocalDateTime parse(String text, String timeOfDay) {
    var stamp = new TimestampScanner(text);
    if (!stamp.isDate()) {
      throw new BadValueException(text, "is not a date such as 2026-01-05 or 2026-01-05 08:30");
    }
    TimestampScanner clock = timeOfDay.isEmpty() ? stamp : TimestampScanner.ofTimeOfDay(timeOfDay);
    LocalDate date = stamp.date(order);
    LocalDateTime time =
        date == null ? null : (clock.hasTimeOfDay() ? clock : stamp).on(date, zone);
    if (time == null) {
      throw new BadValueException(text, "is an impossible date or time");
    }
    return time;
  }

  /** That of what {@link #parse} gives: null unless it leaves a time with an offset as written. */
  public @Nullable ZoneOffset offsetOf(String text, String timeOfDay) {
    TimestampScanner clock = TimestampScanner.ofTimeOfDay(timeOfDay);
    boolean inOwnCell = !timeOfDay.isEmpty() && clock.hasTimeOfDay();
    return zone != null ? null : (inOwnCell ? clock : new TimestampScanner(text)).offset();
  }

  /** Parses a date outside any column, which must be readable in one way only. */
  public static LocalDate parseUnambiguousDate(String text) {
    var stamp = new TimestampScanner(text);
    LocalDate dayFirst = stamp.date(DateOrder.DAY_FIRST);
    LocalDate monthFirst = stamp.isDotted() ? null : stamp.date(DateOrder.MONTH_FIRST);
    LocalDate date = dayFirst != null ? dayFirst : monthFirst;
    if (date == null || (monthFirst != null && !monthFirst.equals(date))) {
      throw new BadValueException(text, "is not a date such as 2026-01-05");
    }
    return date;
  }

  /** Whether a time lies far from the rest of its column, as 1970 or 2099 do. */
  public boolean isFarOff(LocalDateTime time) {
    return !plausible.contains(time.toLocalDate());
  }
}
