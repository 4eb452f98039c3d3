package org.vendplan.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.Measure;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.formats.table.CsvOutput;

/** Writes summary.csv. */
public final class SummaryCsv {
  private SummaryCsv() {}

  public static void write(OutputStream out, Comparison comparison) throws IOException {
    List<String> header =
        Stream.concat(
                Stream.of("policy", "replication"),
                Arrays.stream(Measure.values()).map(Measure::toString))
            .toList();
    try (CsvOutput csv = new CsvOutput(out, header)) {
      for (Outcome outcome : comparison.outcomes()) {
        for (int i = 0; i < outcome.replications().size(); i++) {
          Ledger ledger = outcome.replications().get(i);
          Stream<Object> figures =
              Arrays.stream(Measure.values())
                  .map(
                      measure ->
                          CsvOutput.Figure.fixed(measure.of(ledger), measure.isCount() ? 0 : 4));
          csv.row(Stream.concat(Stream.of(outcome.policy(), i + 1), figures).toArray());
        }
      }
    }
  }
}
