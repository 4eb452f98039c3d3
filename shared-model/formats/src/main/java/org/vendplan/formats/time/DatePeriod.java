package org.vendplan.formats.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** The days from one date to another, both included. */
public record DatePeriod(LocalDate from, LocalDate to) {
  private static final String MONTH_WORD = "\\p{L}{3,10}\\.?";
  private static final Pattern DATE =
      Pattern.compile(
          "(?<!\\d)(\\d{4}[-/._年년] ?\\d{1,2}[-/._月월]"
              + " ?\\d{1,2}|\\d{1,2}[-/.]\\d{1,2}[-/.](\\d{4}|\\d{2})|20\\d{6}|\\d{1,2}\\.?[ -]"
              + MONTH_WORD
              + ",?[ -]\\d{4}|"
              + MONTH_WORD
              + " \\d{1,2},? \\d{4})(?!\\d)");
  private static final Pattern YEAR_THEN_MONTH =
      Pattern.compile("((?:19|20)\\d\\d)\\s*[-/._年년M]?\\s*(\\d{1,2}|" + MONTH_WORD + ")\\s*[月월]?");
  private static final Pattern MONTH_THEN_YEAR =
      Pattern.compile(
          "(\\d{1,2}(?=[-/. ]\\d{4})|"
              + MONTH_WORD
              + ")[-/._ ']{0,2}((?:19|20)\\d\\d|(?<=[-'])\\d\\d)");

  public static DatePeriod of(YearMonth month) {
    return new DatePeriod(month.atDay(1), month.atEndOfMonth());
  }

  /** Parses a flag's value, such as 2026-03-01..2026-03-31, 2026-03-01 or 2026-03. */
  public static DatePeriod parse(String text) {
    List<DatePeriod> readings = within(text, null);
    return monthIn(text)
        .map(DatePeriod::of)
        .or(() -> readings.stream().filter(only -> readings.size() == 1).findFirst())
        .orElseThrow(
            () -> new BadValueException(text, "is not a period such as 2026-03-01..2026-03-31"));
  }

  /** A month such as 2026-01, 202601, 01/2026, Jan 2026 or Jan-26, if the text is nothing else. */
  public static Optional<YearMonth> monthIn(String text) {
    String plain = NameNormalizer.halfWidth(text).strip();
    Matcher yearFirst = YEAR_THEN_MONTH.matcher(plain);
    if (yearFirst.matches()) {
      return month(yearFirst.group(1), yearFirst.group(2));
    }
    Matcher monthFirst = MONTH_THEN_YEAR.matcher(plain);
    return monthFirst.matches()
        ? month(monthFirst.group(2), monthFirst.group(1))
        : Optional.empty();
  }

  /**
   * The periods that a text with one or two dates among its words can mean: several where the order
   * of day and month is neither given nor shown.
   */
  public static List<DatePeriod> within(String text, @Nullable DateOrder given) {
    List<TimestampScanner> dates = datesIn(text);
    Set<DatePeriod> readings = new LinkedHashSet<>();
    if (dates.size() == 1 || dates.size() == 2) {
      DateOrder known = given == null && dates.get(0).isDotted() ? DateOrder.DAY_FIRST : given;
      for (DateOrder order :
          known == null ? List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST) : List.of(known)) {
        LocalDate from = dates.get(0).date(order);
        LocalDate to = dates.get(dates.size() - 1).date(order);
        if (from != null && to != null && !to.isBefore(from)) {
          readings.add(new DatePeriod(from, to));
        }
      }
    }
    return List.copyOf(readings);
  }

  public static int countDates(String text) {
    return datesIn(text).size();
  }

  public int days() {
    return (int) (to.toEpochDay() - from.toEpochDay() + 1);
  }

  @Override
  public String toString() {
    return from.equals(to) ? from.toString() : from + " to " + to;
  }

  private static List<TimestampScanner> datesIn(String text) {
    return DATE.matcher(NameNormalizer.halfWidth(text))
        .results()
        .map(date -> new TimestampScanner(date.group()))
        .filter(TimestampScanner::isDate)
        .toList();
  }

  private static Optional<YearMonth> month(String year, String month) {
    int number =
        Character.isDigit(month.charAt(0))
            ? Integer.parseInt(month)
            : MonthNames.number(month.replace(".", "").toLowerCase(Locale.ROOT));
    int fullYear = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
    return number >= 1 && number <= 12
        ? Optional.of(YearMonth.of(fullYear, number))
        : Optional.empty();
  }
}
