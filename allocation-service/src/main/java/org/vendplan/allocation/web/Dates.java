package org.vendplan.allocation.web;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.vendplan.formats.table.BadValueException;

/** Dates as requests name them. */
final class Dates {
  private Dates() {}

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
}
