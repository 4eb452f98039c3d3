package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.demand.fact.Sale;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.sales.SalesSummary.SalesTotal;
import org.vendplan.intake.sales.shape.SoldLine;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** Asks of a log's sales as a whole whether they can be true, and says what was read. */
final class SalesSenseCheck {
  private static final int SAMPLE_LINES = 2000;

  /** A refund can follow a sale from before the export, but a machine has few such. */
  private static final int MAX_EXCESS_REFUNDS = 3;

  /** Few customers buy more at once. */
  private static final int MANY_UNITS = 5;

  private final SalesTable table;
  private final SalesLogOptions options;
  private final FileProblems problems;
  private final List<Sale> sample = new ArrayList<>();
  private LocalDate firstDay = LocalDate.MAX;
  private LocalDate lastDay = LocalDate.MIN;
  private double units;
  private boolean anySpread;

  SalesSenseCheck(SalesTable table, SalesLogOptions options, FileProblems problems) {
    this.table = table;
    this.options = options;
    this.problems = problems;
  }

  void add(SoldLine line) {
    LocalDate first = line.sale().time().toLocalDate();
    LocalDate last = line.days() == 1 ? first : first.plusDays(line.days() - 1L);
    firstDay = first.isBefore(firstDay) ? first : firstDay;
    lastDay = last.isAfter(lastDay) ? last : lastDay;
    units += line.sale().units();
    anySpread |= line.days() > 1;
    if (sample.size() < SAMPLE_LINES) {
      sample.add(line.sale());
    }
  }

  boolean hasTotalsOfSeveralDays() {
    return anySpread;
  }

  void report(long rowsUsed, long rowsNotUsed, boolean inCents) {
    String others =
        rowsNotUsed == 0 ? "" : ", and " + FigureFormats.count(rowsNotUsed, "row") + " not used";
    problems.note(
        NumberFormats.plain(units)
            + (units == 1 ? " unit" : " units")
            + " in "
            + FigureFormats.count(rowsUsed, "row")
            + others
            + (sample.isEmpty() ? "" : "; the period is " + new DatePeriod(firstDay, lastDay)));
    if (anySpread) {
      problems.note(
          "each total is spread evenly over its days, so the log says nothing of weekdays or"
              + " hours");
    }
    if (inCents) {
      problems.note(
          "its money is read as cents; change that with --no-cents, or sales_in_cents in"
              + " settings.yaml");
    } else if (options.inCents().isEmpty()) {
      warnOfCents();
    }
    warnOfUndeclaredTotals();
  }

  /** For a whole log, which a file of a day's refunds is not. */
  void checkSigns(Map<String, Map<String, SalesTotal>> totals) {
    String advice =
        "if a status was taken for a refund and is none, say so with --status VALUE=sold, or"
            + " sales_statuses in settings.yaml";
    new TreeMap<>(totals)
        .forEach(
            (machine, byProduct) -> {
              double sum = byProduct.values().stream().mapToDouble(SalesTotal::units).sum();
              if (sum < -MAX_EXCESS_REFUNDS || (sum < 0 && units < 0)) {
                problems.all().showWarningsWithRefusal();
                problems.error(
                    "refunds exceed sales at '"
                        + machine
                        + "', by "
                        + NumberFormats.plain(-sum)
                        + " units; "
                        + advice);
                return;
              }
              new TreeMap<>(byProduct)
                  .forEach(
                      (product, total) -> {
                        if (total.units() < 0) {
                          problems.warn(
                              "refunds of '"
                                  + product
                                  + "' exceed its sales at '"
                                  + machine
                                  + "', perhaps since those came before the export; "
                                  + advice);
                        }
                      });
            });
  }

  /**
   * Against listed prices that is sure. Without, whole prices of 50 to 2,000 may also be yen or
   * won.
   */
  private void warnOfCents() {
    List<Sale> paid = sample.stream().filter(sale -> unitPrice(sale) > 0).toList();
    double[] ratios =
        paid.stream()
            .filter(sale -> options.known().prices().getOrDefault(sale.product(), 0.0) > 0)
            .mapToDouble(
                sale ->
                    unitPrice(sale) / options.known().prices().getOrDefault(sale.product(), 1.0))
            .sorted()
            .toArray();
    String advice = "say so with --cents, or sales_in_cents in settings.yaml";
    String column =
        table.header(table.has(ColumnRole.AMOUNT) ? ColumnRole.AMOUNT : ColumnRole.PRICE);
    if (ratios.length > 0) {
      double median = ratios[ratios.length / 2];
      if (median > 50 && median < 200) {
        problems.warn(
            null, column, "is about 100 times the listed prices; if it is in cents, " + advice);
      }
    } else if (!paid.isEmpty()
        && paid.stream()
            .allMatch(
                sale ->
                    unitPrice(sale) % 1 == 0 && unitPrice(sale) >= 50 && unitPrice(sale) <= 2000)
        && showsNoCurrency(column)) {
      problems.warn(
          null, column, "has only whole prices of 50 or more; if they are cents, " + advice);
    }
  }

  private boolean showsNoCurrency(String column) {
    int position = table.rows.position(column);
    return column.matches("[\\w ]+")
        && table.rows.header().sample(1).stream()
            .allMatch(row -> row.cell(position).matches("\\d+"));
  }

  private void warnOfUndeclaredTotals() {
    long pairs =
        sample.stream().map(sale -> List.of(sale.machine(), sale.product())).distinct().count();
    if (!anySpread
        && sample.size() > 1
        && pairs == sample.size()
        && sample.stream().allMatch(Sale::hasTimeOfDay)
        && sample.stream().mapToDouble(Sale::units).sum() > MANY_UNITS * sample.size()) {
      problems.warn(
          null,
          table.header(ColumnRole.TIME),
          "gives each product one moment at which many units sold; if the rows are totals, state"
              + " their period with "
              + SalesTableOpener.PERIOD_ADVICE);
    }
  }

  private static double unitPrice(Sale sale) {
    return sale.amount() == null ? 0 : sale.amount() / sale.units();
  }
}
