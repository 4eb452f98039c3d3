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
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.formats.table.CsvOutput;

/** Writes ledgers: a run's as summary.csv, and a real operation's in the same columns. */
public final class SummaryCsv {
  private SummaryCsv() {}

  public static void write(OutputStream out, PolicyComparison comparison) throws IOException {
    try (CsvOutput csv = new CsvOutput(out, header("policy", "replication"))) {
      for (PolicyOutcome outcome : comparison.outcomes()) {
        for (int i = 0; i < outcome.replications().size(); i++) {
          csv.row(cells(outcome.replications().get(i), outcome.policy(), i + 1).toArray());
        }
      }
    }
  }

  /** With what was expected of each day after its ledger's columns; empty where nothing was. */
  public static void writeWithExpected(OutputStream out, List<BookedDayLedger> days)
      throws IOException {
    List<String> header = header("date", "depot", "policy");
    header.addAll(List.of("margin", "expected_units_sold", "expected_revenue", "expected_margin"));
    try (var csv = new CsvOutput(out, header)) {
      for (BookedDayLedger day : days) {
        List<Object> cells = cells(day.ledger(), day.date(), day.depot(), day.policy());
        SalesFigures expected = day.expected();
        cells.add(figure(SalesFigures.of(day.ledger()).margin()));
        cells.addAll(
            expected == null
                ? List.of("", "", "")
                : List.of(
                    figure(expected.unitsSold()),
                    figure(expected.revenue()),
                    figure(expected.margin())));
        csv.row(cells.toArray());
      }
    }
  }

  public static void write(OutputStream out, List<BookedDayLedger> days) throws IOException {
    try (CsvOutput csv = new CsvOutput(out, header("date", "depot", "policy"))) {
      days.forEach(
          day -> csv.row(cells(day.ledger(), day.date(), day.depot(), day.policy()).toArray()));
    }
  }

  static Object cell(LedgerColumn column, Ledger ledger) {
    return CsvOutput.FormattedNumber.fixed(column.valueIn(ledger), column.isCount() ? 0 : 4);
  }

  static Object figure(double value) {
    return CsvOutput.FormattedNumber.fixed(value, 4);
  }

  private static List<String> header(String... firstColumns) {
    Stream<String> ledgerColumns = Stream.of(LedgerColumn.values()).map(LedgerColumn::toString);
    return new ArrayList<>(Stream.concat(Stream.of(firstColumns), ledgerColumns).toList());
  }

  private static List<Object> cells(Ledger ledger, Object... firstCells) {
    List<Object> cells = new ArrayList<>(List.of(firstCells));
    for (LedgerColumn column : LedgerColumn.values()) {
      cells.add(cell(column, ledger));
    }
    return cells;
  }
}
