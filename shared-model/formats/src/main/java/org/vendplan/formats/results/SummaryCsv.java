package org.vendplan.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.formats.table.CsvOutput;

/** Writes ledgers: a run's as summary.csv, and a real operation's in the same columns. */
public final class SummaryCsv {
  private SummaryCsv() {}

  public static void write(OutputStream out, PolicyComparison comparison) throws IOException {
    try (CsvOutput csv = open(out, "policy", "replication")) {
      for (PolicyOutcome outcome : comparison.outcomes()) {
        for (int i = 0; i < outcome.replications().size(); i++) {
          writeRow(csv, outcome.replications().get(i), outcome.policy(), i + 1);
        }
      }
    }
  }

  public static void write(OutputStream out, List<BookedDayLedger> days) throws IOException {
    try (CsvOutput csv = open(out, "date", "depot", "policy")) {
      days.forEach(day -> writeRow(csv, day.ledger(), day.date(), day.depot(), day.policy()));
    }
  }

  private static CsvOutput open(OutputStream out, String... firstColumns) {
    Stream<String> ledgerColumns = Stream.of(LedgerColumn.values()).map(LedgerColumn::toString);
    return new CsvOutput(out, Stream.concat(Stream.of(firstColumns), ledgerColumns).toList());
  }

  private static void writeRow(CsvOutput csv, Ledger ledger, Object... firstCells) {
    List<Object> cells = new ArrayList<>(List.of(firstCells));
    for (LedgerColumn column : LedgerColumn.values()) {
      cells.add(CsvOutput.FormattedNumber.fixed(column.valueIn(ledger), column.isCount() ? 0 : 4));
    }
    csv.row(cells.toArray());
  }
}
