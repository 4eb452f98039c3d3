package org.vendplan.allocation.operation.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.value.NumberFormats;

/** Writes what has become of each row of an upload. It leaves its stream open. */
public final class UploadRowsCsv implements Closeable {
  private final CsvOutput csv;

  public UploadRowsCsv(OutputStream out) {
    csv = new CsvOutput(out, "row,time,machine,product,record,outcome");
  }

  public void add(Journal.Verdict verdict) {
    JournalLine line = verdict.line();
    csv.row(
        line.row() == 0 ? "" : line.row(),
        line.time(),
        line.machine(),
        line.product(),
        inWords(line.record()),
        verdict.outcome());
  }

  public void add(UnusedRows.Group group, long row) {
    csv.row(row, "", "", "", "", "set aside, as a row of " + group.table() + " " + group.fault());
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }

  private static String inWords(Object record) {
    if (record instanceof Sale sale) {
      Double amount = sale.amount();
      return "sold "
          + NumberFormats.plain(sale.units())
          + (amount == null ? "" : " for " + NumberFormats.plain(amount))
          + (sale.id().isEmpty() ? "" : " in " + sale.id());
    } else if (record instanceof StockReading reading) {
      return "stock " + reading.stock();
    } else if (record instanceof ReportedRefill refill) {
      return "found %d, removed %d, filled %d"
          .formatted(refill.found(), refill.removed(), refill.filled());
    } else if (record instanceof CashCollection cash) {
      return "collected "
          + NumberFormats.plain(cash.amount())
          + (cash.driver().isEmpty() ? "" : " by " + cash.driver());
    } else if (record instanceof LeftoverCount leftover) {
      return "left over " + leftover.units();
    }
    return record instanceof MachineAudit ? "audit" : "sold out";
  }
}
