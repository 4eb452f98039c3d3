package org.vendplan.intake.field;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.LineSink;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;

/** Reads one table of stock readings, visit reports or stock-out times. */
final class StockTableReader {
  private static final NumberRange COUNT = new NumberRange(0, 1_000_000);
  private static final List<String> DATE_COLUMNS = List.of("date", "timestamp", "datetime", "time");

  private final FieldFileKind kind;
  private final List<String> valueColumns;
  private final CompartmentRowMerger compartments;
  private final HandoverColumns handovers;
  private final ReportedSlots slots;
  private long rows;
  private long unfilledRows;

  StockTableReader(FieldFileKind kind, LineSink sink, ReportedSlots slots) {
    this.slots = slots;
    handovers = new HandoverColumns(sink);
    this.kind = kind;
    compartments = new CompartmentRowMerger(sink);
    valueColumns =
        switch (kind) {
          case READINGS -> List.of("stock");
          case VISITS -> List.of("found", "filled");
          default -> List.of("sold_out");
        };
  }

  /** Of the options, only the date order, the zone and {@code asOf} apply. */
  void read(TableSource source, SalesLogOptions options, InputProblems problems) {
    long errorsBefore = problems.errorCount();
    List<String> dateColumns = kind == FieldFileKind.STOCK_OUTS ? valueColumns : DATE_COLUMNS;
    var known =
        new ExpectedColumns(List.of(), valueColumns)
            .optional("product", "machine", "removed")
            .optional(dateColumns)
            .optional(CompartmentRowMerger.HEADERS)
            .optional(kind == FieldFileKind.VISITS ? HandoverColumns.NAMES : List.of());
    var columns = new ExpectedColumns(requiredColumns(source, known), known.all());
    InputTable table = InputTable.open(source, columns, problems).orElse(null);
    if (table == null) {
      return;
    }
    String dateColumn = dateColumns.stream().filter(table::has).findFirst().orElse(null);
    if (dateColumn == null) {
      table.headerError("time", "is missing");
      return;
    }
    TimeColumnParser.of(table, dateColumn, options.dateOrder(), options.zone())
        .ifPresent(times -> table.forEach(row -> readRow(row, table, dateColumn, times, options)));
    compartments.flush();
    handovers.flush();
    compartments.repeatedRows.report(table.name()).forEach(problems::warn);
    if (rows == 0 && problems.errorCount() == errorsBefore) {
      table.problems().warn("has no rows");
    }
    if (unfilledRows > 0) {
      String skipped = "skipped " + FigureFormats.count(unfilledRows, "row");
      table.problems().warn(skipped + " with nothing under " + String.join(" and ", valueColumns));
    }
  }

  /** A slot may stand for its product, and a report of cash or leftovers needs no counts. */
  private List<String> requiredColumns(TableSource source, ExpectedColumns known) {
    InputTable table = InputTable.open(source, known, new InputProblems()).orElse(null);
    Predicate<String> has = column -> table != null && table.has(column);
    boolean onlyHandovers =
        valueColumns.stream().noneMatch(has) && (has.test("cash") || has.test("left_over"));
    boolean needsNoProduct =
        CompartmentRowMerger.HEADERS.stream().anyMatch(has)
            || (onlyHandovers && !has.test("left_over"));
    List<String> required =
        new ArrayList<>(needsNoProduct && !has.test("product") ? List.of() : List.of("product"));
    required.addAll(onlyHandovers ? List.of() : valueColumns);
    return required;
  }

  private void readRow(
      TableRow row,
      InputTable table,
      String dateColumn,
      TimeColumnParser times,
      SalesLogOptions options) {
    rows++;
    boolean hasCounts = valueColumns.stream().anyMatch(row::has) || row.has("removed");
    // A row without values is a line of a form that nobody filled in.
    if (!hasCounts && !HandoverColumns.areFilledIn(row)) {
      unfilledRows++;
      return;
    }
    LocalDateTime time = time(row, dateColumn, times);
    String machine = table.has("machine") ? row.name("machine") : SalesLogReader.ONLY_MACHINE;
    String product = hasCounts || row.has("left_over") ? product(row, machine) : "";
    ReportedFact counts = hasCounts ? counts(time, machine, product, row) : null;
    if (row.isValid() && options.includes(time)) {
      ZoneOffset offset = times.offsetOf(timeText(row, dateColumn), "");
      Optional.ofNullable(counts).ifPresent(fact -> compartments.add(fact, offset, row));
      handovers.read(row, time, offset, machine, product);
      String slot = CompartmentRowMerger.slotOf(row);
      if (counts instanceof ReportedRefill refill && !slot.isEmpty()) {
        slots
            .doubtAbout(refill, slot)
            .ifPresent(doubt -> row.warn(null, "slot " + doubt + "; the row counts all the same"));
      }
    }
  }

  private String product(TableRow row, String machine) {
    Optional<String> slotColumn =
        CompartmentRowMerger.HEADERS.stream().filter(row::has).findFirst();
    return row.has("product") || slotColumn.isEmpty()
        ? row.name("product")
        : row.parse(slotColumn.get(), slot -> slots.productInSlot(machine, slot), "");
  }

  private ReportedFact counts(LocalDateTime time, String machine, String product, TableRow row) {
    return switch (kind) {
      case READINGS -> new StockReading(time, machine, product, row.integer("stock", COUNT));
      case VISITS -> refill(time, machine, product, row).inSlot(CompartmentRowMerger.slotOf(row));
      default -> new ReportedStockout(time, machine, product);
    };
  }

  private static ReportedRefill refill(
      LocalDateTime time, String machine, String product, TableRow row) {
    int found = row.integer("found", COUNT);
    int removed = row.has("removed") ? row.integer("removed", COUNT) : 0;
    boolean onlyTakenOut = removed > 0 && removed == found && !row.has("filled");
    int filled = onlyTakenOut ? 0 : row.integer("filled", COUNT);
    if (row.isValid() && removed > found) {
      String cause = removed + " is more than the " + found + " found";
      row.error("removed", cause + "; found includes what was then removed");
    }
    return new ReportedRefill(time, machine, product, found, filled, removed);
  }

  /** Beside a date column, the time column holds the time of day, or else the whole time. */
  private static String timeText(TableRow row, String dateColumn) {
    String clock = dateColumn.equals("date") ? row.cell("time") : "";
    return clock.length() > "12:00:00.000 pm".length()
        ? clock
        : (row.cell(dateColumn) + " " + clock).strip();
  }

  private static LocalDateTime time(TableRow row, String dateColumn, TimeColumnParser times) {
    String date = row.cell(dateColumn);
    String text = timeText(row, dateColumn);
    LocalDateTime time = row.parse(dateColumn, cell -> times.parse(text), LocalDateTime.MIN);
    if (row.isValid() && times.isFarOff(time)) {
      row.warn(dateColumn, "'" + date + "' lies far from the other dates");
    }
    return time;
  }
}
