package org.vendplan.formats.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.InputTable;

/** Works out from all the dates of a column whether the day, the month or the year comes first. */
public final class DateOrderDetector {
  private static final String ADVICE =
      "say which with --date-order, or date_order in settings.yaml: day-first, month-first or"
          + " year-first";

  /** The number of rows on each day, as each order reads the dates that need an order. */
  private final Map<DateOrder, Map<LocalDate, Long>> rowsByDayAndOrder =
      new EnumMap<>(DateOrder.class);

  private final Map<LocalDate, Long> unambiguousRowsByDay = new HashMap<>();
  private long onlyDayFirst;
  private long onlyMonthFirst;
  private long validYearFirst;
  private boolean anyAmbiguous;
  private boolean anyTimeOfDay;
  private boolean anyAfterMidnight;
  private @Nullable DateOrder usualOrder;

  /** The last cell that was scanned, and how many in a row have had its date. */
  private TimestampScanner last = new TimestampScanner("");

  private long rowsLikeLast;

  public void add(String cell) {
    if (!last.hasDateOf(cell)) {
      countLast();
      last = new TimestampScanner(cell);
      anyTimeOfDay |= last.hasTimeOfDay();
      anyAfterMidnight |= last.isAfterMidnight();
    }
    rowsLikeLast++;
  }

  /** Whether any date could be read in more than one order, had it stood alone. */
  public boolean needsOrder() {
    countLast();
    return !rowsByDay(DateOrder.DAY_FIRST).isEmpty() || !rowsByDay(DateOrder.MONTH_FIRST).isEmpty();
  }

  public boolean hasTimesAfterMidnight() {
    return anyAfterMidnight;
  }

  /** The days that the column has, as read in an order. */
  public NavigableMap<LocalDate, Long> rowsByDayIn(DateOrder order) {
    countLast();
    var rows = new TreeMap<>(unambiguousRowsByDay);
    rowsByDay(order).forEach((day, count) -> rows.merge(day, count, Long::sum));
    return rows;
  }

  /** Has the order that earlier files had settle what this one's dates leave open. */
  public void fallBackOn(@Nullable DateOrder order) {
    usualOrder = order;
  }

  /**
   * Empty, with an error, if the order is neither given nor shown by the dates.
   *
   * @param zone to which times with an offset are converted; null leaves them as written
   */
  public Optional<TimeColumnParser> parser(
      InputTable table, String column, @Nullable DateOrder given, @Nullable ZoneId zone) {
    countLast();
    DateOrder order = given != null ? given : detectOrder(table, column);
    if (order == null) {
      return Optional.empty();
    }
    var rows = rowsByDayIn(order);
    boolean onlyDates = !anyTimeOfDay && !rows.isEmpty();
    return Optional.of(new TimeColumnParser(order, zone, PlausibleDateRange.of(rows), onlyDates));
  }

  private void countLast() {
    if (rowsLikeLast == 0) {
      return;
    }
    if (last.needsOrder()) {
      LocalDate dayFirst = countAs(DateOrder.DAY_FIRST, last);
      LocalDate monthFirst = countAs(DateOrder.MONTH_FIRST, last);
      validYearFirst += countAs(DateOrder.YEAR_FIRST, last) == null ? 0 : rowsLikeLast;
      if (dayFirst != null && monthFirst != null) {
        // Where dates are written with dots, the day comes first.
        anyAmbiguous |= !dayFirst.equals(monthFirst) && !last.isDotted();
      } else if (dayFirst != null) {
        onlyDayFirst += rowsLikeLast;
      } else if (monthFirst != null) {
        onlyMonthFirst += rowsLikeLast;
      }
    } else {
      count(unambiguousRowsByDay, last.date(DateOrder.YEAR_FIRST));
    }
    rowsLikeLast = 0;
  }

  private @Nullable DateOrder detectOrder(InputTable table, String column) {
    if (usualOrder == DateOrder.YEAR_FIRST
        ? validYearFirst >= onlyDayFirst + onlyMonthFirst
        : usualOrder != null && onlyDayFirst + onlyMonthFirst == 0) {
      return usualOrder;
    }
    if (startsWithYear()) {
      String why =
          "the dates were read with the year first, as they would otherwise be years apart";
      table.headerWarning(column, why + "; if that is wrong, " + ADVICE);
      return DateOrder.YEAR_FIRST;
    }
    if (onlyDayFirst > 0 && onlyMonthFirst > 0) {
      table.headerError(column, "some dates have the day first and some the month; " + ADVICE);
      return null;
    }
    if (onlyDayFirst == 0 && onlyMonthFirst == 0 && anyAmbiguous) {
      table.headerError(column, "the dates could have the day or the month first; " + ADVICE);
      return null;
    }
    return onlyMonthFirst > 0 ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
  }

  /** 26/01/05, 26/01/06 and 26/01/07 are three days running, not one day in each of three years. */
  private boolean startsWithYear() {
    long years = countYears(DateOrder.YEAR_FIRST);
    return years > 0
        && onlyMonthFirst == 0
        && validYearFirst >= onlyDayFirst
        && countYears(DateOrder.DAY_FIRST) > years + 1;
  }

  private long countYears(DateOrder order) {
    return rowsByDay(order).keySet().stream().map(LocalDate::getYear).distinct().count();
  }

  private Map<LocalDate, Long> rowsByDay(DateOrder order) {
    return rowsByDayAndOrder.computeIfAbsent(order, key -> new HashMap<>());
  }

  private @Nullable LocalDate countAs(DateOrder order, TimestampScanner stamp) {
    LocalDate day = stamp.date(order);
    count(rowsByDay(order), day);
    return day;
  }

  private void count(Map<LocalDate, Long> rows, @Nullable LocalDate day) {
    // The bounds keep the map small whatever the file holds.
    if (day != null && day.getYear() >= 1900 && day.getYear() < 2200) {
      rows.merge(day, rowsLikeLast, Long::sum);
    }
  }
}
