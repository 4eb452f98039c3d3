package org.vendplan.formats.sales;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vendplan.formats.table.BadValueException;

/**
 * Reads the date at the start of a timestamp. What follows, such as a time of day, is passed over.
 */
final class Dates {
  private static final String END = "(?:[T ,].*)?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})" + END);
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})" + END);
  private static final Pattern MONTH_DAY =
      Pattern.compile("(?:\\p{L}+,? )?(\\p{L}{3,})\\.? (\\d{1,2}),? (\\d{4})" + END);
  private static final Pattern DAY_MONTH =
      Pattern.compile("(?:\\p{L}+,? )?(\\d{1,2})[- ](\\p{L}{3,})\\.?[- ](\\d{4}|\\d{2})" + END);

  private Dates() {}

  /** Whether the date's meaning depends on a {@link DateOrder}. Dots always have the day first. */
  static boolean needsOrder(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    return date.matches() && !date.group(2).equals(".");
  }

  /** The order that a date proves, by a number above 12. */
  static Optional<DateOrder> orderOf(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches() || (number(date, 1) > 12) == (number(date, 3) > 12)) {
      return Optional.empty();
    }
    return Optional.of(number(date, 1) > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
  }

  static LocalDate parse(String text, DateOrder order) {
    try {
      Matcher date = YEAR_FIRST.matcher(text);
      if (date.matches()) {
        return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
      }
      if (date.usePattern(YEAR_LAST).matches()) {
        boolean dayFirst = order == DateOrder.DAY_FIRST || date.group(2).equals(".");
        return LocalDate.of(
            year(date, 4), number(date, dayFirst ? 3 : 1), number(date, dayFirst ? 1 : 3));
      }
      if (date.usePattern(MONTH_DAY).matches()) {
        return LocalDate.of(year(date, 3), month(date.group(1)), number(date, 2));
      }
      if (date.usePattern(DAY_MONTH).matches()) {
        return LocalDate.of(year(date, 3), month(date.group(2)), number(date, 1));
      }
    } catch (DateTimeException impossible) {
      throw new BadValueException(text, "is an impossible date");
    }
    throw new BadValueException(text, "is not a date");
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }

  private static int year(Matcher date, int group) {
    return number(date, group) + (date.group(group).length() == 2 ? 2000 : 0);
  }

  private static Month month(String word) {
    String start = word.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(start))
        .findFirst()
        .orElseThrow(() -> new DateTimeException(word));
  }
}
