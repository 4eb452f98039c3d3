package org.vendplan.allocation.application;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.vendplan.formats.value.BadValueException;

/** Dates as requests name them. */
public final class RequestDates {
  private RequestDates() {}

  static LocalDate named(String text, LocalDate today) {
    try {
      return switch (text) {
        case "today" -> today;
        case "tomorrow" -> today.plusDays(1);
        default -> LocalDate.parse(text);
      };
    } catch (DateTimeException e) {
      throw new BadValueException(text, "is not a date such as 2026-01-05, today or tomorrow");
    }
  }

  public static Instant instant(String text) {
    try {
      OffsetDateTime time = OffsetDateTime.parse(text);
      if (time.getYear() > 0 && time.getYear() < 10_000) {
        return time.toInstant();
      }
      throw new DateTimeException("out of range");
    } catch (DateTimeException e) {
      throw new BadValueException(text, "is not a time such as 2026-01-05T09:30:00Z");
    }
  }
}
