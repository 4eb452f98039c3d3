package org.vendplan.intake.sales;

import org.jspecify.annotations.Nullable;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.value.NameNormalizer;

/**
 * What the user says that a row of totals covers.
 *
 * @param dates where all rows cover the same ones
 */
public record StatedPeriod(Span span, @Nullable DatePeriod dates) {
  /** The days that a row covers, by its date. */
  public enum Span {
    DAY,
    /** Seven days from its date on. */
    WEEK,
    /** Seven days up to its date. */
    WEEK_ENDING,
    MONTH
  }

  public static StatedPeriod parse(String text) {
    for (Span span : Span.values()) {
      if (NameNormalizer.key(span.name()).equals(NameNormalizer.key(text))) {
        return new StatedPeriod(span, null);
      }
    }
    return new StatedPeriod(Span.DAY, DatePeriod.parse(text));
  }
}
