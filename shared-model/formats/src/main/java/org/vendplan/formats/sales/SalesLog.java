package org.vendplan.formats.sales;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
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
  private final SalesHistory history = new SalesHistory();
  private final SetAside setAside = new SetAside();

  private SalesLog(Table table, SalesOptions options) {
    this.table = table;
    this.options = options;
  }

  /** Empty after an error. */
  public static Optional<Sales> read(Sheet sheet, SalesOptions options, Problems problems) {
    Optional<Table> table = Table.open(sheet, options.columns(), problems);
    if (table.isEmpty()) {
      problems.error(
          Problem.in(
              sheet.name(),
              "a sales log's columns are named with --column ROLE=HEADER, or sales_columns in"
                  + " settings.yaml; the roles are "
                  + Arrays.toString(Role.values())));
    }
    return table.flatMap(found -> new SalesLog(found, options).sales(problems));
  }

  private Optional<Sales> sales(Problems problems) {
    Optional<DateOrder> order =
        Optional.ofNullable(options.dateOrder()).or(() -> provenOrder(problems));
    if (order.isEmpty() || !table.forEach(row -> add(row, order.get()))) {
      return Optional.empty();
    }
    if (history.isEmpty()) {
      problems.error(
          Problem.in(
              table.name(),
              options.where().isEmpty()
                  ? "has no sales"
                  : "has no sales where " + options.where()));
      setAside.report(table.name()).forEach(problems::error);
      return Optional.empty();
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
    return Optional.of(history.sales(options.historyDays(), has(Role.MACHINE)));
  }

  /** Looks through the whole log, since its first twelve days prove nothing. */
  private Optional<DateOrder> provenOrder(Problems problems) {
    String time = options.header(Role.TIME);
    long[] proofs = new long[2];
    boolean[] needed = {false};
    boolean whole =
        table
            .quietly()
            .forEach(
                row -> {
                  if (Dates.needsOrder(row.cell(time))) {
                    needed[0] = true;
                    Dates.orderOf(row.cell(time))
                        .ifPresent(order -> proofs[order == DateOrder.DAY_FIRST ? 0 : 1]++);
                  }
                });
    if (whole && needed[0] && (proofs[0] > 0) == (proofs[1] > 0)) {
      String doubt =
          proofs[0] > 0
              ? "some dates have the day first and some the month"
              : "the dates could have the day or the month first";
      problems.error(
          table.headerProblem(
              time,
              doubt
                  + "; say which with --date-order, or date_order in settings.yaml: day-first or"
                  + " month-first"));
      return Optional.empty();
    }
    return Optional.of(proofs[0] > 0 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
  }

  private void add(Row row, DateOrder order) {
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
      LocalDate date = Dates.parse(row.cell(options.header(reading)), order);
      reading = Role.QUANTITY;
      double units = has(reading) ? number(row, reading, QUANTITY) : 1;
      reading = row.has(options.header(Role.AMOUNT)) || !has(Role.PRICE) ? Role.AMOUNT : Role.PRICE;
      double money = has(reading) ? number(row, reading, Range.SIGNED) : 0;
      history.add(machine, product, date, units, reading == Role.PRICE ? money * units : money);
      history.describe(product, Names.read(row.cell(options.header(Role.CATEGORY))), row.number());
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
