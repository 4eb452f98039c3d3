package org.vendplan.formats.sales;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.table.Names;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.Sheet;
import org.vendplan.formats.table.Table;

/** Reads a sales log as it was exported. */
public final class SalesLog {
  /** The machine's name in a log that has no column for it. */
  public static final String ONLY_MACHINE = "machine";

  private final Table table;
  private final SalesOptions options;
  private final SaleRows rows;
  private boolean sold;

  private SalesLog(Layout.Found layout, SalesOptions options) {
    table = layout.table();
    this.options = options;
    rows = new SaleRows(layout, options);
  }

  /** Totals and rates by machine and product. Empty after an error. */
  public static Optional<Sales> read(Sheet sheet, SalesOptions options, Problems problems) {
    SalesHistory history = new SalesHistory();
    return open(sheet, options, problems)
        .filter(
            log ->
                log.stream(
                    problems,
                    "revenue counts as 0",
                    (sale, row) -> {
                      history.add(sale);
                      history.describe(
                          sale.product(),
                          Names.read(log.rows.cell(row, Role.CATEGORY)),
                          row.number());
                    }))
        .map(log -> history.sales(options.historyDays(), log.rows.has(Role.MACHINE)));
  }

  /** Hands over each sale in the file's order. False after an error, which voids those sales. */
  public static boolean forEach(
      Sheet sheet, SalesOptions options, Problems problems, Consumer<Sale> sink) {
    return open(sheet, options, problems)
        .map(
            log ->
                log.stream(
                    problems, "the listed prices are used", (sale, row) -> sink.accept(sale)))
        .orElse(false);
  }

  private static Optional<SalesLog> open(Sheet sheet, SalesOptions options, Problems problems) {
    return Layout.find(sheet, options, problems).map(layout -> new SalesLog(layout, options));
  }

  private boolean stream(Problems problems, String withoutMoney, BiConsumer<Sale, Row> sink) {
    long before = problems.errorCount();
    rows.survey(problems)
        .ifPresent(
            times ->
                table.forEach(
                    row -> {
                      Sale sale = rows.sale(row, times);
                      if (sale != null) {
                        sold = true;
                        sink.accept(sale, row);
                      }
                    }));
    if (problems.errorCount() > before) {
      return false;
    }
    if (!sold) {
      problems.error(
          Problem.in(
              table.name(),
              options.where().isEmpty()
                  ? "has no sales"
                  : "has no sales where " + options.where()));
      rows.report().forEach(problems::error);
      return false;
    }
    rows.report().forEach(problems::warn);
    warnUnless(rows.has(Role.MACHINE), "machine, so all rows count as one machine's", problems);
    warnUnless(rows.has(Role.QUANTITY), "quantity, so each row counts as one unit", problems);
    warnUnless(
        rows.has(Role.AMOUNT) || rows.has(Role.PRICE),
        "amount or price, so " + withoutMoney,
        problems);
    return true;
  }

  private void warnUnless(boolean present, String lack, Problems problems) {
    if (!present) {
      problems.warn(Problem.in(table.name(), "no column has the role " + lack));
    }
  }
}
