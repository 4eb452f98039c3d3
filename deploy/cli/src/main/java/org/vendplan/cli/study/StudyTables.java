package org.vendplan.cli.study;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;

/** A study's figures as rows. */
public record StudyTables(PaperExperiments study) {
  /** The 90-day profits of the paper's Table 5, in millions of won: Yang's, then its own. */
  private static final Map<DemandBand, List<Double>> PUBLISHED =
      Map.of(
          DemandBand.LOW,
          List.of(12.7, 17.7),
          DemandBand.MID,
          List.of(81.8, 94.4),
          DemandBand.HIGH,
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
    for (DemandBand band : DemandBand.values()) {
      List<Double> published = requireNonNull(PUBLISHED.get(band));
      double base = study.outcome(study.network(band), Policy.YANG).profit().mean();
      for (int p = 0; p < PaperExperiments.POLICIES.size(); p++) {
        PolicyOutcome outcome =
            study.outcome(study.network(band), PaperExperiments.POLICIES.get(p));
        Double margin = outcome.profit().margin();
        rows.add(
            List.of(
                band.toString(),
                outcome.policy().toString(),
                millions(outcome.profit().mean())
                    + (margin == null ? "" : " ± " + millions(margin)),
                p == 0 || base <= 0
                    ? ""
                    : FigureFormats.percent(outcome.profit().mean() / base - 1),
                FigureFormats.percent(outcome.fillRate()),
                p < 2 ? NumberFormats.fixed(published.get(p), 1) : "",
                p == 1 ? FigureFormats.percent(published.get(1) / published.get(0) - 1) : ""));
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
    Arrays.stream(LedgerColumn.values()).forEach(measure -> header.add(measure.toString()));
    try (CsvOutput csv = new CsvOutput(out, header)) {
      Arrays.stream(DemandBand.values())
          .forEach(band -> addRows(csv, "band", band, study.network(band)));
      for (SensitivitySweep sweep : SensitivitySweep.values()) {
        sweep.values.forEach(
            value -> addRows(csv, sweep.toString(), value, study.network(sweep, value)));
      }
    }
    return out.toByteArray();
  }

  private void addRows(
      CsvOutput csv, String experiment, Object value, PaperExampleNetwork network) {
    for (Policy policy : PaperExperiments.POLICIES) {
      PolicyOutcome outcome = study.outcome(network, policy);
      Double margin = outcome.profit().margin();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  experiment,
                  value,
                  policy,
                  margin == null ? "" : CsvOutput.FormattedNumber.fixed(margin, 2),
                  CsvOutput.FormattedNumber.fixed(study.gain(network, policy), 2)));
      Arrays.stream(LedgerColumn.values())
          .forEach(
              measure ->
                  cells.add(
                      CsvOutput.FormattedNumber.fixed(measure.mean(outcome.replications()), 2)));
      csv.row(cells.toArray());
    }
  }

  private static String millions(double won) {
    return NumberFormats.fixed(won / 1e6, 2);
  }
}
