package org.vendplan.intake.field;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;

/**
 * Reads stock readings, visit reports and stock-out times. Of the options, the date order and the
 * zone apply. Without a machine column the machine is {@link SalesLogReader#ONLY_MACHINE}. Each
 * reader returns false after an error.
 */
public final class StockTableReader {
  private static final NumberRange COUNT = new NumberRange(0, 1_000_000);
  private static final List<String> DATES = List.of("date", "timestamp", "datetime", "time");

  private final TableSource sheet;
  private final SalesLogOptions options;
  private final InputProblems problems;
  private long unfilled;
  private long rows;

  private interface Maker<T> {
    T make(LocalDateTime time, String machine, String product, TableRow row);
  }

  private StockTableReader(TableSource sheet, SalesLogOptions options, InputProblems problems) {
    this.sheet = sheet;
    this.options = options;
    this.problems = problems;
  }

  /** Reads {@code time,machine,product,stock}. */
  public static boolean readings(
      TableSource sheet,
      SalesLogOptions options,
      InputProblems problems,
      Consumer<StockReading> sink) {
    return new StockTableReader(sheet, options, problems)
        .read(
            List.of("stock"),
            DATES,
            (time, machine, product, row) ->
                new StockReading(time, machine, product, row.whole("stock", COUNT)),
            StockReading::plus,
            sink);
  }

  /** Reads {@code time,machine,product,found,filled,[removed]}. */
  public static boolean visits(
      TableSource sheet,
      SalesLogOptions options,
      InputProblems problems,
      Consumer<ReportedRefill> sink) {
    return new StockTableReader(sheet, options, problems)
        .read(
            List.of("found", "filled"),
            DATES,
            StockTableReader::filling,
            ReportedRefill::plus,
            sink);
  }

  /** Reads {@code machine,product,sold_out}. */
  public static boolean stockOuts(
      TableSource sheet,
      SalesLogOptions options,
      InputProblems problems,
      Consumer<ReportedStockout> sink) {
    return new StockTableReader(sheet, options, problems)
        .read(
            List.of("sold_out"),
            List.of("sold_out"),
            (time, machine, product, row) -> new ReportedStockout(time, machine, product),
            (first, second) -> first,
            sink);
  }

  private static ReportedRefill filling(
      LocalDateTime time, String machine, String product, TableRow row) {
    int found = row.whole("found", COUNT);
    int filled = row.whole("filled", COUNT);
    int removed = row.has("removed") ? row.whole("removed", COUNT) : 0;
    if (row.isSound() && removed > found) {
      row.error(
          "removed",
          removed + " is more than the " + found + " found; found includes what was then removed");
    }
    return new ReportedRefill(time, machine, product, found, filled, removed);
  }

  /** A row whose {@code values} are all empty is a line of a form that nobody filled in. */
  private <T extends ReportedFact> boolean read(
      List<String> values,
      List<String> dates,
      Maker<T> maker,
      BinaryOperator<T> sum,
      Consumer<T> sink) {
    SetAsideRows repeats = new SetAsideRows();
    CompartmentRowMerger<T> compartments = new CompartmentRowMerger<>(sum, sink, repeats);
    long errors = problems.errorCount();
    ExpectedColumns columns =
        new ExpectedColumns(
            Stream.concat(Stream.of("product"), values.stream()).toList(),
            Stream.of(List.of("machine", "removed"), dates, CompartmentRowMerger.HEADERS)
                .flatMap(List::stream)
                .toList());
    InputTable table = InputTable.open(sheet, columns, problems).orElse(null);
    if (table == null) {
      return false;
    }
    String date = dates.stream().filter(table::has).findFirst().orElse(null);
    if (date == null) {
      problems.error(table.headerProblem("time", "is missing"));
      return false;
    }
    TimeColumnParser.of(table, date, options.dateOrder(), options.zone(), problems)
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
                              table.has("machine")
                                  ? row.name("machine")
                                  : SalesLogReader.ONLY_MACHINE,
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
      problems.warn(InputProblem.in(sheet.name(), "has no rows"));
    }
    if (unfilled > 0) {
      problems.warn(
          InputProblem.in(
              sheet.name(),
              "skipped "
                  + FigureFormats.count(unfilled, "row")
                  + " with nothing under "
                  + String.join(" and ", values)));
    }
  }

  /** Beside a date, the time column holds the time of day, or else the whole time. */
  private static LocalDateTime time(TableRow row, String date, TimeColumnParser times) {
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
