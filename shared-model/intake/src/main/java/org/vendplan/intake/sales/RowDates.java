package org.vendplan.intake.sales;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.DateOrderDetector;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.sales.StatedPeriod.Span;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** Gives each row of a log the time of its sale, or the days that its totals cover. */
final class RowDates {
  private static final int MAX_PERIOD_DAYS = 3 * 366;
  private static final int MAX_SURVEYED_EDGES = 10_000;

  private final DateOrderDetector detector = new DateOrderDetector();
  private final Set<String> starts = new HashSet<>();
  private final Set<String> ends = new HashSet<>();
  private @Nullable TimeColumnParser parser;
  private Span span = Span.DAY;
  private boolean endsBeginOthers;

  /** When a row's sales began, and over how many days they came. */
  record RowTime(LocalDateTime start, int days) {
    static RowTime of(DatePeriod period) {
      if (period.days() < 1 || period.days() > MAX_PERIOD_DAYS) {
        throw new BadValueException(period.toString(), "is no period of up to three years");
      }
      return new RowTime(period.from().atStartOfDay(), period.days());
    }
  }

  void survey(SalesTable table, TableRow row) {
    if (table.has(ColumnRole.PERIOD_START)) {
      String start = table.cell(row, ColumnRole.PERIOD_START);
      String end = table.cell(row, ColumnRole.PERIOD_END);
      detector.add(start);
      detector.add(end);
      if (!start.equals(end) && starts.size() + ends.size() < MAX_SURVEYED_EDGES) {
        starts.add(start);
        ends.add(end);
      }
    } else {
      detector.add(table.cell(row, ColumnRole.TIME));
    }
  }

  /** After the survey. False, with an error, if the order of day and month is open. */
  boolean settle(SalesTable table, SalesLogOptions options) {
    String column =
        table.header(
            table.has(ColumnRole.PERIOD_START) ? ColumnRole.PERIOD_START : ColumnRole.TIME);
    detector.fallBackOn(options.usualDateOrder().orElse(table.profile.dateOrder()));
    parser = detector.parser(table.rows, column, options.dateOrder(), options.zone()).orElse(null);
    if (parser != null && table.has(ColumnRole.TIME)) {
      span = options.period().map(StatedPeriod::span).orElseGet(() -> spanShownBy(table, column));
    }
    endsBeginOthers = !Collections.disjoint(ends, starts);
    return parser != null;
  }

  /** Empty where the dates need none. */
  Optional<DateOrder> order() {
    return Optional.ofNullable(parser)
        .filter(any -> detector.needsOrder())
        .map(TimeColumnParser::order);
  }

  Span span() {
    return span;
  }

  boolean isFarOff(RowTime time) {
    return time.days == 1 && requireNonNull(parser).isFarOff(time.start);
  }

  /** Of a row that is one moment's sale; null where its time is local. */
  @Nullable ZoneOffset offsetOf(SalesTable table, TableRow row) {
    return span == Span.DAY && table.has(ColumnRole.TIME)
        ? requireNonNull(parser)
            .offsetOf(table.cell(row, ColumnRole.TIME), table.cell(row, ColumnRole.TIME_OF_DAY))
        : null;
  }

  /** Throws {@link BadValueException} for a row whose date cannot be read. */
  RowTime of(SalesTable table, TableRow row, SetAsideRows setAside) {
    TimeColumnParser times = requireNonNull(parser);
    if (table.period != null) {
      return RowTime.of(table.period);
    } else if (table.has(ColumnRole.PERIOD_START)) {
      return between(
          table.cell(row, ColumnRole.PERIOD_START), table.cell(row, ColumnRole.PERIOD_END), times);
    }
    String cell = table.cell(row, ColumnRole.TIME);
    LocalDateTime time;
    try {
      time = times.parse(cell, table.cell(row, ColumnRole.TIME_OF_DAY));
    } catch (BadValueException bad) {
      Optional<YearMonth> month = DatePeriod.monthIn(cell);
      if (month.isPresent()) {
        return RowTime.of(DatePeriod.of(month.get()));
      }
      time = times.parse(cell);
      setAside.add(
          row,
          table.header(ColumnRole.TIME_OF_DAY),
          "with an impossible time of day",
          "counted by the date alone",
          "");
    }
    LocalDate date = time.toLocalDate();
    return switch (span) {
      case DAY -> new RowTime(time, 1);
      case WEEK -> new RowTime(date.atStartOfDay(), 7);
      case WEEK_ENDING -> new RowTime(date.minusDays(6).atStartOfDay(), 7);
      case MONTH -> RowTime.of(DatePeriod.of(YearMonth.from(date)));
    };
  }

  /** An end is not part of its period if another begins on it, or if it makes whole months. */
  private RowTime between(String startCell, String endCell, TimeColumnParser times) {
    LocalDateTime start = times.parse(startCell);
    LocalDateTime end = times.parse(endCell);
    if (!end.isBefore(start) && end.isBefore(start.plusHours(12))) {
      return new RowTime(start, 1);
    }
    boolean wholeMonths =
        start.getDayOfMonth() == 1
            && end.getDayOfMonth() == 1
            && start.getMonth() != end.getMonth();
    boolean excluded = wholeMonths || endsBeginOthers;
    return RowTime.of(
        new DatePeriod(start.toLocalDate(), end.toLocalDate().minusDays(excluded ? 1 : 0)));
  }

  /**
   * Totals are monthly if all dates begin or end months that follow each other. Weeks need a header
   * that says so.
   */
  private Span spanShownBy(SalesTable table, String column) {
    TimeColumnParser times = requireNonNull(parser);
    List<LocalDate> days = List.copyOf(detector.rowsByDayIn(times.order()).keySet());
    if (!table.has(ColumnRole.QUANTITY)
        || days.isEmpty()
        || detector.hasTimesAfterMidnight()
        || table.has(ColumnRole.TIME_OF_DAY)) {
      return Span.DAY;
    }
    String header = NameNormalizer.key(column);
    boolean monthEdges =
        days.stream().allMatch(day -> day.getDayOfMonth() == 1)
            || days.stream().allMatch(day -> day.plusDays(1).getDayOfMonth() == 1);
    boolean running =
        days.size() > 1
            && ChronoUnit.DAYS.between(days.get(0), days.get(days.size() - 1))
                < 40L * (days.size() - 1);
    Span shown = Span.DAY;
    if (monthEdges && (running || header.contains("month"))) {
      shown = Span.MONTH;
    } else if (header.startsWith("week")
        && days.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1) {
      shown = header.contains("end") ? Span.WEEK_ENDING : Span.WEEK;
    }
    if (shown != Span.DAY) {
      String unit = shown == Span.MONTH ? "month" : "week";
      table.rows.headerWarning(
          column,
          "has one date a "
              + unit
              + ", so each row is read as a "
              + unit
              + "'s total; if it is one day's, say so with --period day, or sales_period in"
              + " settings.yaml");
    }
    return shown;
  }
}
