package org.vendplan.cli.study;

import static java.util.Objects.requireNonNull;
import static org.vendplan.formats.results.FigureFormats.percent;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.table.CsvOutput;
import org.vendplan.formats.table.CsvOutput.FormattedNumber;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;

/** The experiments' results as tables: a summary for readers, and all figures as CSV. */
public record StudyTables(PaperExperiments study) {
  private static final String TABLE_5_HEADER =
      "band|policy|profit, M won|gain over yang|fill rate|published|published gain";

  /** The 90-day profits of the paper's Table 5, in millions of won. */
  private static final Map<DemandBand, Map<Policy, Double>> PUBLISHED =
      Map.of(
          DemandBand.LOW, Map.of(Policy.YANG, 12.7, Policy.PAPER, 17.7),
          DemandBand.MID, Map.of(Policy.YANG, 81.8, Policy.PAPER, 94.4),
          DemandBand.HIGH, Map.of(Policy.YANG, 153.8, Policy.PAPER, 171.1));

  /** Our figures beside those of the paper's Table 5, with a header row. */
  public List<List<String>> table5() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(TABLE_5_HEADER.split("\\|")));
    for (DemandBand band : DemandBand.values()) {
      PaperExperiments.POLICIES.forEach(policy -> rows.add(table5Row(band, policy)));
    }
    return rows;
  }

  private List<String> table5Row(DemandBand band, Policy policy) {
    PolicyOutcome outcome = study.outcome(study.network(band), policy);
    double profit = outcome.profit().mean();
    Double margin = outcome.profit().margin();
    double yang = study.outcome(study.network(band), Policy.YANG).profit().mean();
    Double published = requireNonNull(PUBLISHED.get(band)).get(policy);
    double publishedYang = requireNonNull(PUBLISHED.get(band).get(Policy.YANG));
    return List.of(
        band.toString(),
        policy.toString(),
        millions(profit) + (margin == null ? "" : " ± " + millions(margin)),
        policy == Policy.YANG || yang <= 0 ? "" : percent(profit / yang - 1),
        percent(outcome.fillRate()),
        published == null ? "" : NumberFormats.fixed(published, 1),
        published == null || policy == Policy.YANG ? "" : percent(published / publishedYang - 1));
  }

  /** A row for each policy in each band and at each point of a sweep, with the ledger's means. */
  public byte[] csv() throws IOException {
    var out = new ByteArrayOutputStream();
    var header = new ArrayList<>(List.of("experiment", "value", "policy"));
    header.addAll(List.of("profit_margin_95", "gain_over_yang"));
    Arrays.stream(LedgerColumn.values()).forEach(column -> header.add(column.toString()));
    try (var csv = new CsvOutput(out, header)) {
      for (DemandBand band : DemandBand.values()) {
        addRows(csv, "band", band, study.network(band));
      }
      for (SensitivitySweep sweep : SensitivitySweep.values()) {
        sweep.values.forEach(value -> addRows(csv, sweep, value, study.network(sweep, value)));
      }
    }
    return out.toByteArray();
  }

  private void addRows(
      CsvOutput csv, Object experiment, Object value, PaperExampleNetwork network) {
    for (Policy policy : PaperExperiments.POLICIES) {
      PolicyOutcome outcome = study.outcome(network, policy);
      Double margin = outcome.profit().margin();
      List<Object> cells = new ArrayList<>(List.of(experiment, value, policy));
      cells.add(margin == null ? "" : FormattedNumber.fixed(margin, 2));
      cells.add(FormattedNumber.fixed(study.gainOverYang(network, policy), 2));
      for (LedgerColumn column : LedgerColumn.values()) {
        cells.add(FormattedNumber.fixed(column.mean(outcome.replications()), 2));
      }
      csv.row(cells.toArray());
    }
  }

  private static String millions(double won) {
    return NumberFormats.fixed(won / 1e6, 2);
  }
}
