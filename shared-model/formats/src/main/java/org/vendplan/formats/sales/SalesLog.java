package org.vendplan.formats.sales;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Names;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.Sheet;
import org.vendplan.formats.table.Table;

/** Reads a sales log into totals by machine, product and day. */
public final class SalesLog {
  /** The machine's name in a log that has no column for it. */
  public static final String ONLY_MACHINE = "machine";

  private static final Range QUANTITY = new Range(-1e6, 1e6);

  private final Table table;
  private final SalesOptions options;
  private long count;
  private final SetAside setAside = new SetAside();

  private SalesLog(Table table, SalesOptions options) {
    this.table = table;
    this.options = options;
  }

  /** Empty after an error. */
  public static Optional<Sales> read(Sheet sheet, SalesOptions options, Problems problems) {
    SalesHistory history = new SalesHistory();
    return open(sheet, options, problems)
        .filter(
            log ->
                log.stream(
                    problems,
                    (sale, row) -> {
                      history.add(sale);
                      history.describe(
                          sale.product(),
                          Names.read(row.cell(options.header(Role.CATEGORY))),
                          row.number());
                    }))
        .map(log -> history.sales(options.historyDays(), log.has(Role.MACHINE)));
  }

  /** Hands over each sale in the file's order. False after an error. */
  public static boolean forEach(
      Sheet sheet, SalesOptions options, Problems problems, Consumer<Sale> sink) {
    return open(sheet, options, problems)
        .map(log -> log.stream(problems, (sale, row) -> sink.accept(sale)))
        .orElse(false);
  }

  private static Optional<SalesLog> open(Sheet sheet, SalesOptions options, Problems problems) {
    Optional<Table> table = Table.open(sheet, options.columns(), problems);
    if (table.isEmpty()) {
      problems.error(
          Problem.in(
              sheet.name(),
              "a sales log's columns are named with --column ROLE=HEADER, or sales_columns in"
                  + " settings.yaml; the roles are "
                  + Arrays.toString(Role.values())));
    }
    return table.map(found -> new SalesLog(found, options));
  }

  private boolean stream(Problems problems, BiConsumer<Sale, Row> sink) {
    Optional<Times> times =
        Times.of(table, options.header(Role.TIME), options.dateOrder(), options.zone(), problems);
    if (times.isEmpty() || !table.forEach(row -> add(row, times.get(), sink))) {
      return false;
    }
    if (count == 0) {
      problems.error(
          Problem.in(
              table.name(),
              options.where().isEmpty()
                  ? "has no sales"
                  : "has no sales where " + options.where()));
      setAside.report(table.name()).forEach(problems::error);
      return false;
    }
    setAside.report(table.name()).forEach(problems::warn);
    if (!has(Role.MACHINE)) {
      problems.warn(
          Problem.in(
              table.name(), "no column has the role machine, so all rows count as one machine's"));
    }
    if (!has(Role.QUANTITY)) {
      problems.warn(
          Problem.in(
              table.name(), "no column has the role quantity, so each row counts as one unit"));
    }
    if (!has(Role.AMOUNT) && !has(Role.PRICE)) {
      problems.warn(
          Problem.in(
              table.name(), "no column has the role amount or price, so revenue counts as 0"));
    }
    return true;
  }

  private void add(Row row, Times times, BiConsumer<Sale, Row> sink) {
    if (!options.where().entrySet().stream()
        .allMatch(filter -> Names.read(row.cell(filter.getKey())).equals(filter.getValue()))) {
      return;
    }
    Role reading = Role.PRODUCT;
    try {
      String product = name(row, reading);
      reading = Role.MACHINE;
      String machine = has(reading) ? name(row, reading) : ONLY_MACHINE;
      reading = Role.TIME;
      LocalDateTime time = times.parse(row.cell(options.header(reading)));
      reading = Role.QUANTITY;
      double units = has(reading) ? number(row, reading, QUANTITY) : 1;
      reading = row.has(options.header(Role.AMOUNT)) || !has(Role.PRICE) ? Role.AMOUNT : Role.PRICE;
      double money = has(reading) ? number(row, reading, Range.SIGNED) : 0;
      count++;
      sink.accept(
          new Sale(
              time,
              machine,
              product,
              units,
              has(reading) ? Double.valueOf(reading == Role.PRICE ? money * units : money) : null,
              ""),
          row);
    } catch (BadValueException bad) {
      String column = options.header(reading);
      setAside.add(row, column, (row.has(column) ? "with an unreadable " : "without a ") + reading);
    }
  }

  private boolean has(Role role) {
    return table.has(options.header(role));
  }

  private String name(Row row, Role role) {
    String cell = row.cell(options.header(role));
    if (cell.isEmpty()) {
      throw new BadValueException(cell, "is empty");
    }
    return Names.read(cell);
  }

  private double number(Row row, Role role, Range range) {
    String cell = row.cell(options.header(role));
    return range.check(cell, row.numbers().parse(cell));
  }
}
