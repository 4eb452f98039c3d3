package org.vendplan.intake.sales;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vendplan.demand.fact.Sale;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.value.NameNormalizer;

/** Reads a sales log as it was exported. */
public final class SalesLogReader {
  /** The machine's name in a log that has no column for it. */
  public static final String ONLY_MACHINE = "machine";

  private final SaleRowParser rows;
  private final SalesLogOptions options;
  private final FileProblems problems;
  private boolean anySale;

  private SalesLogReader(ColumnRoleAssigner.AssignedColumns columns, SalesLogOptions options) {
    rows = new SaleRowParser(columns, options);
    this.options = options;
    problems = columns.table().problems();
  }

  /** Sums the log by machine and product. Empty after an error. */
  public static Optional<SalesSummary> read(
      TableSource source, SalesLogOptions options, InputProblems problems) {
    return open(source, options, problems).flatMap(SalesLogReader::summarize);
  }

  /** Hands over each sale in the file's order. False after an error, which voids those sales. */
  public static boolean forEach(
      TableSource source, SalesLogOptions options, InputProblems problems, Consumer<Sale> sink) {
    return open(source, options, problems)
        .map(log -> log.readRows("the listed prices are used", (sale, row) -> sink.accept(sale)))
        .orElse(false);
  }

  private static Optional<SalesLogReader> open(
      TableSource source, SalesLogOptions options, InputProblems problems) {
    return ColumnRoleAssigner.assign(source, options, problems)
        .map(columns -> new SalesLogReader(columns, options));
  }

  private Optional<SalesSummary> summarize() {
    var sums = new SalesAccumulator();
    if (!readRows(
        "revenue counts as 0", (sale, row) -> sums.add(sale, category(row), row.number()))) {
      return Optional.empty();
    }
    return Optional.of(sums.summary(options.historyDays(), rows.has(ColumnRole.MACHINE)));
  }

  private String category(TableRow row) {
    return NameNormalizer.nameIn(rows.cell(row, ColumnRole.CATEGORY));
  }

  private boolean readRows(String effectOfNoMoney, BiConsumer<Sale, TableRow> sink) {
    long errorsBefore = problems.all().errorCount();
    rows.survey().ifPresent(times -> rows.table.forEach(row -> readRow(row, times, sink)));
    if (problems.all().errorCount() > errorsBefore) {
      return false;
    }
    if (!anySale) {
      problems.error(
          "has no sales" + (options.where().isEmpty() ? "" : " where " + options.where()));
      rows.setAsideRows().forEach(problems.all()::error);
      return false;
    }
    rows.setAsideRows().forEach(problems.all()::warn);
    warnUnless(rows.has(ColumnRole.MACHINE), "machine, so all rows count as one machine's");
    warnUnless(rows.has(ColumnRole.QUANTITY), "quantity, so each row counts as one unit");
    warnUnless(rows.hasMoney(), "amount or price, so " + effectOfNoMoney);
    return true;
  }

  private void readRow(TableRow row, TimeColumnParser times, BiConsumer<Sale, TableRow> sink) {
    Sale sale = rows.parse(row, times);
    if (sale != null && options.includes(sale.time())) {
      anySale = true;
      sink.accept(sale, row);
    }
  }

  private void warnUnless(boolean present, String roleAndEffect) {
    if (!present) {
      problems.warn("no column has the role " + roleAndEffect);
    }
  }
}
