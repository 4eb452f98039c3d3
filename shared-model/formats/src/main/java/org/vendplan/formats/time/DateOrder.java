package org.vendplan.formats.time;

import java.util.Locale;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** Whether 3/4/26 is in April, in March or in 2003. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST;

  public static DateOrder named(String name) {
    return switch (NameNormalizer.key(name)) {
      case "dayfirst" -> DAY_FIRST;
      case "monthfirst" -> MONTH_FIRST;
      case "yearfirst" -> YEAR_FIRST;
      default -> throw new BadValueException(name, "must be day-first, month-first or year-first");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
