package org.vendplan.simulation.console;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.runtime.console.LineChart;
import org.vendplan.simulation.results.ProfitStatistics;

/** The policies' gains with their confidence intervals. Positions are in percent of one scale. */
public record PolicyGainTable(String zeroLine, List<PolicyRow> rows) {
  private static final MeanEstimate NO_GAIN = new MeanEstimate(0, null);

  /** One policy's outcome, its CSS colour class, and the positions of its gain's interval. */
  public record PolicyRow(
      PolicyOutcome outcome, String style, String low, String middle, String high) {
    /** Null for the base of the comparison. */
    public @Nullable MeanEstimate gain() {
      return outcome.gain();
    }

    /** Whether the gain's confidence interval leaves out 0. */
    public boolean significant() {
      MeanEstimate gain = gain();
      return gain != null && gain.margin() != null && Math.abs(gain.mean()) > gain.margin();
    }

    public String fillRate() {
      return FigureFormats.percent(outcome.fillRate());
    }

    public double mean(String column) {
      return LedgerColumn.valueOf(column).mean(outcome.replications());
    }
  }

  static PolicyGainTable of(List<PolicyOutcome> outcomes) {
    // The scale includes 0, is never empty, and has a twelfth to spare at each end.
    double lowest = 0;
    double highest = 1e-9;
    for (PolicyOutcome outcome : outcomes) {
      lowest = Math.min(lowest, gainAt(outcome, -1));
      highest = Math.max(highest, gainAt(outcome, 1));
    }
    double from = lowest - (highest - lowest) / 12;
    double to = highest + (highest - lowest) / 12;
    var rows = new ArrayList<PolicyRow>();
    for (PolicyOutcome outcome : outcomes) {
      String low = LineChart.position(gainAt(outcome, -1), from, to);
      String middle = LineChart.position(gainAt(outcome, 0), from, to);
      String high = LineChart.position(gainAt(outcome, 1), from, to);
      rows.add(new PolicyRow(outcome, "c" + styleNumber(outcome.policy()), low, middle, high));
    }
    return new PolicyGainTable(LineChart.position(0, from, to), rows);
  }

  /** Each policy's gain under a what-if scenario over itself under the usual assumptions. */
  static PolicyGainTable ofChange(List<PolicyOutcome> changed, List<PolicyOutcome> usual) {
    var outcomes = new ArrayList<PolicyOutcome>();
    for (int i = 0; i < changed.size(); i++) {
      PolicyOutcome after = changed.get(i);
      var gain = ProfitStatistics.pairedGain(after.replications(), usual.get(i).replications());
      outcomes.add(new PolicyOutcome(after.policy(), after.replications(), after.profit(), gain));
    }
    return of(outcomes);
  }

  /** Numbers the CSS classes, so that a policy has the same colour and dashes everywhere. */
  static int styleNumber(Policy policy) {
    return List.of(Policy.PROFIT, Policy.CURRENT, Policy.PAPER, Policy.YANG).indexOf(policy);
  }

  public PolicyRow best() {
    return Collections.max(rows, comparingDouble(row -> row.outcome.profit().mean()));
  }

  /** The mean gain, plus this many half-widths of its confidence interval. */
  private static double gainAt(PolicyOutcome outcome, int halfWidths) {
    MeanEstimate gain = requireNonNullElse(outcome.gain(), NO_GAIN);
    return gain.mean() + halfWidths * requireNonNullElse(gain.margin(), 0.0);
  }
}
