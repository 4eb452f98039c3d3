package org.vendplan.formats.field;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.SoldOut;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.sales.SalesLog;
import org.vendplan.formats.sales.SalesOptions;
import org.vendplan.formats.sales.Times;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.SetAside;
import org.vendplan.formats.table.Sheet;
import org.vendplan.formats.table.Table;

/**
 * Reads stock readings, visit reports and stock-out times. Of the options, the date order and the
 * zone apply. Without a machine column the machine is {@link SalesLog#ONLY_MACHINE}. Each reader
 * returns false after an error.
 */
public final class FieldTables {
  private static final Range COUNT = new Range(0, 1_000_000);
  private static final List<String> DATES = List.of("date", "timestamp", "datetime", "time");

  private final Sheet sheet;
  private final SalesOptions options;
  private final Problems problems;
  private long unfilled;
  private long rows;

  private interface Maker<T> {
    T make(LocalDateTime time, String machine, String product, Row row);
  }

  private FieldTables(Sheet sheet, SalesOptions options, Problems problems) {
    this.sheet = sheet;
    this.options = options;
    this.problems = problems;
  }

  /** Reads {@code time,machine,product,stock}. */
  public static boolean readings(
      Sheet sheet, SalesOptions options, Problems problems, Consumer<Reading> sink) {
    return new FieldTables(sheet, options, problems)
        .read(
            List.of("stock"),
            DATES,
            (time, machine, product, row) ->
                new Reading(time, machine, product, row.whole("stock", COUNT)),
            Reading::plus,
            sink);
  }

  /** Reads {@code time,machine,product,found,filled,[removed]}. */
  public static boolean visits(
      Sheet sheet, SalesOptions options, Problems problems, Consumer<Filling> sink) {
    return new FieldTables(sheet, options, problems)
        .read(List.of("found", "filled"), DATES, FieldTables::filling, Filling::plus, sink);
  }

  /** Reads {@code machine,product,sold_out}. */
  public static boolean stockOuts(
      Sheet sheet, SalesOptions options, Problems problems, Consumer<SoldOut> sink) {
    return new FieldTables(sheet, options, problems)
        .read(
            List.of("sold_out"),
            List.of("sold_out"),
            (time, machine, product, row) -> new SoldOut(time, machine, product),
            (first, second) -> first,
            sink);
  }

  private static Filling filling(LocalDateTime time, String machine, String product, Row row) {
    int found = row.whole("found", COUNT);
    int filled = row.whole("filled", COUNT);
    int removed = row.has("removed") ? row.whole("removed", COUNT) : 0;
    if (row.isSound() && removed > found) {
      row.error(
          "removed",
          removed + " is more than the " + found + " found; found includes what was then removed");
    }
    return new Filling(time, machine, product, found, filled, removed);
  }

  /** A row whose {@code values} are all empty is a line of a form that nobody filled in. */
  private <T extends Fact> boolean read(
      List<String> values,
      List<String> dates,
      Maker<T> maker,
      BinaryOperator<T> sum,
      Consumer<T> sink) {
    SetAside repeats = new SetAside();
    Compartments<T> compartments = new Compartments<>(sum, sink, repeats);
    long errors = problems.errorCount();
    Columns columns =
        new Columns(
            Stream.concat(Stream.of("product"), values.stream()).toList(),
            Stream.of(List.of("machine", "removed"), dates, Compartments.HEADERS)
                .flatMap(List::stream)
                .toList());
    Table table = Table.open(sheet, columns, problems).orElse(null);
    if (table == null) {
      return false;
    }
    String date = dates.stream().filter(table::has).findFirst().orElse(null);
    if (date == null) {
      problems.error(table.headerProblem("time", "is missing"));
      return false;
    }
    Times.of(table, date, options.dateOrder(), options.zone(), problems)
        .ifPresent(
            times ->
                table.forEach(
                    row -> {
                      rows++;
                      if (values.stream().noneMatch(row::has) && !row.has("removed")) {
                        unfilled++;
                        return;
                      }
                      T fact =
                          maker.make(
                              time(row, date, times),
                              table.has("machine") ? row.name("machine") : SalesLog.ONLY_MACHINE,
                              row.name("product"),
                              row);
                      if (row.isSound()) {
                        compartments.add(fact, row);
                      }
                    }));
    compartments.flush();
    repeats.report(sheet.name()).forEach(problems::warn);
    warnOfEmptyRows(values, problems.errorCount() == errors);
    return problems.errorCount() == errors;
  }

  private void warnOfEmptyRows(List<String> values, boolean sound) {
    if (rows == 0 && sound) {
      problems.warn(Problem.in(sheet.name(), "has no rows"));
    }
    if (unfilled > 0) {
      problems.warn(
          Problem.in(
              sheet.name(),
              "skipped "
                  + Figures.count(unfilled, "row")
                  + " with nothing under "
                  + String.join(" and ", values)));
    }
  }

  /** Beside a date, the time column holds the time of day, or else the whole time. */
  private static LocalDateTime time(Row row, String date, Times times) {
    String clock = date.equals("date") ? row.cell("time") : "";
    boolean whole = clock.length() > "12:00:00.000 pm".length();
    LocalDateTime time =
        row.parse(
            date,
            text -> times.parse(whole ? clock : (text + " " + clock).strip()),
            LocalDateTime.MIN);
    if (row.isSound() && times.isFarOff(time)) {
      row.warn(date, "'" + row.cell(date) + "' lies far from the other dates");
    }
    return time;
  }
}
