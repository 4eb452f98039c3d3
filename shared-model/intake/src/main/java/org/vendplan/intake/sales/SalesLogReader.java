package org.vendplan.intake.sales;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;

/** Reads a sales log as it was exported. */
public final class SalesLogReader {
  /** The machine's name in a log that has no column for it. */
  public static final String ONLY_MACHINE = "machine";

  private final InputTable table;
  private final SalesLogOptions options;
  private final SaleRowParser rows;
  private boolean sold;

  private SalesLogReader(ColumnRoleAssigner.AssignedColumns layout, SalesLogOptions options) {
    table = layout.table();
    this.options = options;
    rows = new SaleRowParser(layout, options);
  }

  /** Totals and rates by machine and product. Empty after an error. */
  public static Optional<SalesSummary> read(
      TableSource sheet, SalesLogOptions options, InputProblems problems) {
    SalesAccumulator history = new SalesAccumulator();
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
                          NameNormalizer.read(log.rows.cell(row, ColumnRole.CATEGORY)),
                          row.number());
                    }))
        .map(log -> history.sales(options.historyDays(), log.rows.has(ColumnRole.MACHINE)));
  }

  /** Hands over each sale in the file's order. False after an error, which voids those sales. */
  public static boolean forEach(
      TableSource sheet, SalesLogOptions options, InputProblems problems, Consumer<Sale> sink) {
    return open(sheet, options, problems)
        .map(
            log ->
                log.stream(
                    problems, "the listed prices are used", (sale, row) -> sink.accept(sale)))
        .orElse(false);
  }

  private static Optional<SalesLogReader> open(
      TableSource sheet, SalesLogOptions options, InputProblems problems) {
    return ColumnRoleAssigner.find(sheet, options, problems)
        .map(layout -> new SalesLogReader(layout, options));
  }

  private boolean stream(
      InputProblems problems, String withoutMoney, BiConsumer<Sale, TableRow> sink) {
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
          InputProblem.in(
              table.name(),
              options.where().isEmpty()
                  ? "has no sales"
                  : "has no sales where " + options.where()));
      rows.report().forEach(problems::error);
      return false;
    }
    rows.report().forEach(problems::warn);
    warnUnless(
        rows.has(ColumnRole.MACHINE), "machine, so all rows count as one machine's", problems);
    warnUnless(rows.has(ColumnRole.QUANTITY), "quantity, so each row counts as one unit", problems);
    warnUnless(
        rows.has(ColumnRole.AMOUNT) || rows.has(ColumnRole.PRICE),
        "amount or price, so " + withoutMoney,
        problems);
    return true;
  }

  private void warnUnless(boolean present, String lack, InputProblems problems) {
    if (!present) {
      problems.warn(InputProblem.in(table.name(), "no column has the role " + lack));
    }
  }
}
