package org.vendplan.formats.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.value.BadValueException;

/** Reads the times in one column of a table, however they are spelled, as local times. */
public final class TimeColumnParser {
  private final DateOrder order;
  private final @Nullable ZoneId zone;
  private final PlausibleDateRange span;
  private final boolean onlyDates;

  TimeColumnParser(
      DateOrder order, @Nullable ZoneId zone, PlausibleDateRange span, boolean onlyDates) {
    this.order = order;
    this.zone = zone;
    this.span = span;
    this.onlyDates = onlyDates;
  }

  /**
   * Looks through the whole column, since its first twelve days prove no order. Empty after an
   * error.
   *
   * @param order null to take it from the dates
   * @param zone to which times with an offset are converted; null leaves them as written
   */
  public static Optional<TimeColumnParser> of(
      InputTable table,
      String column,
      @Nullable DateOrder order,
      @Nullable ZoneId zone,
      InputProblems problems) {
    DateOrderDetector survey = new DateOrderDetector();
    table.quietly().forEach(row -> survey.add(row.cell(column)));
    return survey.times(table, column, order, zone, problems);
  }

  /** Midnight for a date alone. Throws {@link BadValueException} for anything but a time. */
  public LocalDateTime parse(String text) {
    return parse(text, "");
  }

  /** With the time of day from a column of its own, unless that is empty. */
  public LocalDateTime parse(String text, String timeOfDay) {
    TimestampScanner stamp = new TimestampScanner(text);
    if (!stamp.isDate()) {
      throw new BadValueException(text, "is not a date such as 2026-01-05 or 2026-01-05 08:30");
    }
    TimestampScanner clock = timeOfDay.isEmpty() ? stamp : clock(timeOfDay);
    LocalDate date = stamp.date(order);
    LocalDateTime time = date == null ? null : (clock.hasClock() ? clock : stamp).on(date, zone);
    if (time == null) {
      throw new BadValueException(text, "is an impossible date or time");
    }
    return time;
  }

  /** A date on its own, which must be readable in one way only. */
  public static LocalDate plainDate(String text) {
    TimestampScanner stamp = new TimestampScanner(text);
    List<LocalDate> readings =
        Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
            .limit(stamp.isDotted() ? 1 : 2)
            .flatMap(order -> Stream.ofNullable(stamp.date(order)))
            .distinct()
            .toList();
    if (readings.size() != 1) {
      throw new BadValueException(text, "is not a date such as 2026-01-05");
    }
    return readings.get(0);
  }

  /** Whether the column has dates, and none with a time of day. */
  public boolean hasOnlyDates() {
    return onlyDates;
  }

  /** Whether a time lies far from the rest of its column, as 1970 or 2099 do. */
  public boolean isFarOff(LocalDateTime time) {
    return !span.holds(time.toLocalDate());
  }

  /** After a date, 0830 and 8.30 can only be times of day. */
  public static TimestampScanner clock(String text) {
    TimestampScanner stamp = new TimestampScanner(text);
    if (stamp.hasClock() && !(stamp.isDate() && text.length() == 5)) {
      return stamp;
    }
    return new TimestampScanner("2000-01-01 " + text);
  }
}
