package org.vendplan.formats.sales;

import java.util.Locale;
import org.vendplan.formats.table.BadValueException;

/** Whether 3/4/2026 is in April or in March. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST;

  public static DateOrder named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "day-first" -> DAY_FIRST;
      case "month-first" -> MONTH_FIRST;
      default -> throw new BadValueException(name, "must be day-first or month-first");
    };
  }
}
