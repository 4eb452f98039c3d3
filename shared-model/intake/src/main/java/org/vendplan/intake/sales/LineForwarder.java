package org.vendplan.intake.sales;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.VendOutcome;
import org.vendplan.formats.table.TableRow;
import org.vendplan.intake.sales.shape.SoldLine;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.SaleStatus;

/**
 * Hands one table's rows to a {@link LineSink}: sales with their offsets, the vends that failed or
 * were refunded, and why each other row was set aside.
 */
final class LineForwarder {
  private final SalesTable table;
  private final SalesLogSurvey survey;
  private final LineSink sink;

  /** What it finds wrong is not reported. */
  private final SaleRowParser cancelledVends;

  private boolean anyCancelled;

  LineForwarder(SalesTable table, SalesLogSurvey survey, SalesLogOptions options, LineSink sink) {
    this.table = table;
    this.survey = survey;
    this.sink = sink;
    cancelledVends = new SaleRowParser(table, survey, options);
  }

  /** Totals of several days become whole units on each. */
  static void forward(
      SoldLine line, @Nullable ZoneOffset offset, VendOutcome outcome, LineSink sink) {
    line.forEachDay(
        1,
        sale ->
            sink.add(
                new ReportedLine(sale, line.row(), line.days() == 1 ? offset : null, outcome)));
  }

  void sold(TableRow row, SoldLine line) {
    forward(line, survey.dates.offsetOf(table, row), VendOutcome.SOLD, sink);
  }

  /** A failed vend without an id cannot be told from another customer's attempt. */
  void notUsed(TableRow row, String fault) {
    SaleStatus status = table.statuses.statusOf(row).status();
    boolean hasId = SaleRowParser.isTransactionId(table.cell(row, ColumnRole.TRANSACTION));
    List<SoldLine> vends = new ArrayList<>();
    if ((status == SaleStatus.REFUNDED || (status == SaleStatus.FAILED && hasId))
        && survey.matchesFilters(row)
        && !table.has(ColumnRole.RUNNING_TOTAL)) {
      cancelledVends.parseAsIfSold(row, vends::add);
    }
    vends.removeIf(vend -> vend.sale().units() < 0);
    VendOutcome outcome = status == SaleStatus.FAILED ? VendOutcome.FAILED : VendOutcome.REFUNDED;
    vends.forEach(vend -> forward(vend, survey.dates.offsetOf(table, row), outcome, sink));
    anyCancelled |= !vends.isEmpty();
    if (vends.isEmpty()) {
      sink.setAside(table.rows.name(), row.number(), fault);
    }
  }

  boolean hasCancelledVends() {
    return anyCancelled;
  }
}
