package org.vendplan.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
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
          row(csv, outcome.replications().get(i), outcome.policy(), i + 1);
        }
      }
    }
  }

  public static void write(OutputStream out, List<BookedDayLedger> days) throws IOException {
    try (CsvOutput csv = open(out, "date", "depot", "policy")) {
      days.forEach(day -> row(csv, day.ledger(), day.date(), day.depot(), day.policy()));
    }
  }

  private static CsvOutput open(OutputStream out, String... first) {
    return new CsvOutput(
        out,
        Stream.concat(
                Stream.of(first), Arrays.stream(LedgerColumn.values()).map(LedgerColumn::toString))
            .toList());
  }

  private static void row(CsvOutput csv, Ledger ledger, Object... first) {
    csv.row(
        Stream.concat(
                Stream.of(first),
                Arrays.stream(LedgerColumn.values())
                    .map(
                        measure ->
                            CsvOutput.FormattedNumber.fixed(
                                measure.valueIn(ledger), measure.isCount() ? 0 : 4)))
            .toArray());
  }
}
