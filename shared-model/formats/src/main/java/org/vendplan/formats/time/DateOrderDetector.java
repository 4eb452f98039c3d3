package org.vendplan.formats.time;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.InputTable;

/** What all the dates of a column show about their order, and about the period that they cover. */
public final class DateOrderDetector {
  private static final String SETTLE =
      "say which with --date-order, or date_order in settings.yaml: day-first, month-first or"
          + " year-first";

  /** Rows by day, as each order reads them. */
  private final Map<DateOrder, Map<LocalDate, long[]>> days = new EnumMap<>(DateOrder.class);

  private final Map<LocalDate, long[]> plainDays = new HashMap<>();
  private long dayFirst;
  private long monthFirst;
  private long yearFirst;
  private boolean open;
  private boolean timesOfDay;

  public DateOrderDetector() {
    for (DateOrder order : DateOrder.values()) {
      days.put(order, new HashMap<>());
    }
  }

  public void add(String cell) {
    TimestampScanner stamp = new TimestampScanner(cell);
    timesOfDay |= stamp.hasClock();
    if (!stamp.needsOrder()) {
      count(plainDays, stamp.date(DateOrder.YEAR_FIRST));
      return;
    }
    LocalDate byDay = count(daysIf(DateOrder.DAY_FIRST), stamp.date(DateOrder.DAY_FIRST));
    LocalDate byMonth = count(daysIf(DateOrder.MONTH_FIRST), stamp.date(DateOrder.MONTH_FIRST));
    yearFirst +=
        count(daysIf(DateOrder.YEAR_FIRST), stamp.date(DateOrder.YEAR_FIRST)) == null ? 0 : 1;
    if (byDay != null && byMonth != null) {
      // Where dates are written with dots, the day comes first.
      open |= !byDay.equals(byMonth) && !stamp.isDotted();
    } else if (byDay != null) {
      dayFirst++;
    } else if (byMonth != null) {
      monthFirst++;
    }
  }

  /** Empty, with an error, if the order is neither given nor shown by the dates. */
  public Optional<TimeColumnParser> times(
      InputTable table,
      String column,
      @Nullable DateOrder given,
      @Nullable ZoneId zone,
      InputProblems problems) {
    DateOrder order = given;
    if (order == null && startsWithYear()) {
      order = DateOrder.YEAR_FIRST;
      problems.warn(
          table.headerProblem(
              column,
              "the dates were read with the year first, as they would otherwise be years apart; if"
                  + " that is wrong, "
                  + SETTLE));
    } else if (order == null) {
      if (dayFirst > 0 ? monthFirst > 0 : monthFirst == 0 && open) {
        problems.error(
            table.headerProblem(
                column,
                (dayFirst > 0
                        ? "some dates have the day first and some the month; "
                        : "the dates could have the day or the month first; ")
                    + SETTLE));
        return Optional.empty();
      }
      order = monthFirst > 0 ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    }
    NavigableMap<LocalDate, Long> rows = new TreeMap<>();
    Stream.of(plainDays, daysIf(order))
        .forEach(counts -> counts.forEach((day, count) -> rows.merge(day, count[0], Long::sum)));
    return Optional.of(
        new TimeColumnParser(
            order, zone, PlausibleDateRange.of(rows), !timesOfDay && !rows.isEmpty()));
  }

  /** 26/01/05, 26/01/06 and 26/01/07 are three days running, not one day in each of three years. */
  private boolean startsWithYear() {
    long years = years(DateOrder.YEAR_FIRST);
    return years > 0
        && yearFirst >= dayFirst + monthFirst
        && years(DateOrder.DAY_FIRST) > years + 1
        && monthFirst == 0;
  }

  private long years(DateOrder order) {
    return daysIf(order).keySet().stream().map(LocalDate::getYear).distinct().count();
  }

  private Map<LocalDate, long[]> daysIf(DateOrder order) {
    return requireNonNull(days.get(order));
  }

  private static @Nullable LocalDate count(Map<LocalDate, long[]> rows, @Nullable LocalDate day) {
    // Keeps the map small whatever the file holds.
    if (day != null && day.getYear() >= 1900 && day.getYear() < 2200) {
      rows.computeIfAbsent(day, key -> new long[1])[0]++;
    }
    return day;
  }
}
