package org.vendplan.allocation.rest;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.ValueRange;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.BadValueException;

/** Reads the dates and months in a request's query. */
final class QueryDates {

  private QueryDates() {}

  /** Null for null. */
  static @Nullable LocalDate date(@Nullable String text) {
    return text == null
        ? null
        : checked(text, "is not a date such as 2026-01-05", LocalDate::parse);
  }

  /** Its first day; null for null. */
  static @Nullable LocalDate month(@Nullable String text) {
    return text == null
        ? null
        : checked(text, "is not a month such as 2026-01", month -> YearMonth.parse(month).atDay(1));
  }

  private static LocalDate checked(
      String text, String refusal, Function<String, LocalDate> parser) {
    try {
      LocalDate date = parser.apply(text);
      ValueRange.of(1900, 9999).checkValidValue(date.getYear(), ChronoField.YEAR);
      return date;
    } catch (DateTimeException e) {
      throw new BadValueException(text, refusal);
    }
  }
}
