package org.vendplan.cli.study;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.Measure;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.network.Band;
import org.vendplan.formats.network.ExampleNetwork;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.Decimals;

/** A study's figures as rows. */
public record StudyTables(Study study) {
  /** The 90-day profits of the paper's Table 5, in millions of won: Yang's, then its own. */
  private static final Map<Band, List<Double>> PUBLISHED =
      Map.of(
          Band.LOW,
          List.of(12.7, 17.7),
          Band.MID,
          List.of(81.8, 94.4),
          Band.HIGH,
          List.of(153.8, 171.1));

  /** Table 5 for people, with a header. */
  public List<List<String>> table5() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "band",
            "policy",
            "profit, M won",
            "gain over yang",
            "fill rate",
            "published",
            "published gain"));
    for (Band band : Band.values()) {
      List<Double> published = requireNonNull(PUBLISHED.get(band));
      double base = study.outcome(study.network(band), Policy.YANG).profit().mean();
      for (int p = 0; p < Study.POLICIES.size(); p++) {
        Outcome outcome = study.outcome(study.network(band), Study.POLICIES.get(p));
        Double margin = outcome.profit().margin();
        rows.add(
            List.of(
                band.toString(),
                outcome.policy().toString(),
                millions(outcome.profit().mean())
                    + (margin == null ? "" : " ± " + millions(margin)),
                p == 0 || base <= 0 ? "" : Figures.percent(outcome.profit().mean() / base - 1),
                Figures.percent(outcome.fillRate()),
                p < 2 ? Decimals.fixed(published.get(p), 1) : "",
                p == 1 ? Figures.percent(published.get(1) / published.get(0) - 1) : ""));
      }
    }
    return rows;
  }

  /** One row for each band or point of a sweep, and policy, with the means of the whole ledger. */
  public byte[] csv() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> header =
        new ArrayList<>(
            List.of("experiment", "value", "policy", "profit_margin_95", "gain_over_yang"));
    Arrays.stream(Measure.values()).forEach(measure -> header.add(measure.toString()));
    try (CsvOutput csv = new CsvOutput(out, header)) {
      Arrays.stream(Band.values()).forEach(band -> addRows(csv, "band", band, study.network(band)));
      for (Sweep sweep : Sweep.values()) {
        sweep.values.forEach(
            value -> addRows(csv, sweep.toString(), value, study.network(sweep, value)));
      }
    }
    return out.toByteArray();
  }

  private void addRows(CsvOutput csv, String experiment, Object value, ExampleNetwork network) {
    for (Policy policy : Study.POLICIES) {
      Outcome outcome = study.outcome(network, policy);
      Double margin = outcome.profit().margin();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  experiment,
                  value,
                  policy,
                  margin == null ? "" : CsvOutput.Figure.fixed(margin, 2),
                  CsvOutput.Figure.fixed(study.gain(network, policy), 2)));
      Arrays.stream(Measure.values())
          .forEach(
              measure ->
                  cells.add(CsvOutput.Figure.fixed(measure.mean(outcome.replications()), 2)));
      csv.row(cells.toArray());
    }
  }

  private static String millions(double won) {
    return Decimals.fixed(won / 1e6, 2);
  }
}
