package org.vendplan.simulation.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/**
 * The report's policies side by side: profit with its confidence interval, where the revenue goes,
 * and the ledger. Positions and widths are percentages of the chart's width.
 */
public record ProfitChartView(List<PolicyBar> bars, List<LedgerRow> ledger, String zeroLine) {
  /** Where the revenue goes, each with its colour. */
  private static final List<Map.Entry<LedgerColumn, String>> REVENUE_USES =
      List.of(
          Map.entry(LedgerColumn.PURCHASE, ColourPalette.colour(8)),
          Map.entry(LedgerColumn.HOLDING, ColourPalette.colour(1)),
          Map.entry(LedgerColumn.OPERATING, ColourPalette.colour(4)),
          Map.entry(LedgerColumn.TRANSPORT_FIXED, ColourPalette.colour(5)),
          Map.entry(LedgerColumn.TRANSPORT_VARIABLE, ColourPalette.colour(3)),
          Map.entry(LedgerColumn.WASTE, ColourPalette.colour(7)),
          Map.entry(LedgerColumn.PROFIT, "#1b7f4b"));

  /** One policy's figures, its profit bar and the whisker of its confidence interval. */
  public record PolicyBar(
      String name,
      String profit,
      String gain,
      String fillRate,
      String left,
      String width,
      String intervalLeft,
      String intervalWidth,
      List<RevenueShare> shares) {}

  /** The part of a policy's revenue that goes to one cost, or to profit. */
  public record RevenueShare(String label, String colour, String width, String amount) {}

  /** A row of the ledger, with a figure for each policy. */
  public record LedgerRow(String label, boolean total, List<String> figures) {}

  static ProfitChartView of(List<PolicyOutcome> outcomes) {
    double lowest = 0;
    double highest = 0;
    double widestUses = 0;
    for (PolicyOutcome outcome : outcomes) {
      lowest = Math.min(lowest, outcome.profit().mean() - margin(outcome));
      highest = Math.max(highest, outcome.profit().mean() + margin(outcome));
      var uses = REVENUE_USES.stream().mapToDouble(use -> drawnAmount(use.getKey(), outcome));
      widestUses = Math.max(widestUses, uses.sum());
    }
    double span = highest - lowest;
    var bars = new ArrayList<PolicyBar>();
    for (PolicyOutcome outcome : outcomes) {
      double mean = outcome.profit().mean();
      bars.add(
          new PolicyBar(
              outcome.policy().toString(),
              FigureFormats.profit(outcome),
              FigureFormats.gain(outcome, outcomes.get(0)),
              FigureFormats.percent(outcome.fillRate()),
              percent(Math.min(0, mean) - lowest, span),
              percent(Math.abs(mean), span),
              percent(mean - margin(outcome) - lowest, span),
              percent(2 * margin(outcome), span),
              revenueShares(outcome, widestUses)));
    }
    var ledger = new ArrayList<LedgerRow>();
    for (LedgerColumn column : LedgerColumn.values()) {
      boolean total = column == LedgerColumn.REVENUE || column == LedgerColumn.PROFIT;
      List<String> figures = outcomes.stream().map(outcome -> figure(column, outcome)).toList();
      ledger.add(new LedgerRow(label(column), total, figures));
    }
    return new ProfitChartView(bars, ledger, percent(-lowest, span));
  }

  private static List<RevenueShare> revenueShares(PolicyOutcome outcome, double fullWidth) {
    var shares = new ArrayList<RevenueShare>();
    for (Map.Entry<LedgerColumn, String> use : REVENUE_USES) {
      LedgerColumn column = use.getKey();
      String width = percent(drawnAmount(column, outcome), fullWidth);
      shares.add(new RevenueShare(label(column), use.getValue(), width, figure(column, outcome)));
    }
    return shares;
  }

  private static String figure(LedgerColumn column, PolicyOutcome outcome) {
    return NumberFormats.grouped(column.mean(outcome.replications()), 0);
  }

  /** A loss is drawn with no width. */
  private static double drawnAmount(LedgerColumn column, PolicyOutcome outcome) {
    return Math.max(0, column.mean(outcome.replications()));
  }

  private static double margin(PolicyOutcome outcome) {
    return requireNonNullElse(outcome.profit().margin(), 0.0);
  }

  private static String percent(double part, double whole) {
    return NumberFormats.fixed(whole == 0 ? 0 : 100 * part / whole, 2);
  }

  private static String label(LedgerColumn column) {
    return switch (column) {
      case TRANSPORT_FIXED -> "Vans, by the day";
      case TRANSPORT_VARIABLE -> "Vans, by the km";
      case UNITS_LOST -> "Sales lost";
      case KM -> "Kilometres";
      default -> column.name().charAt(0) + column.toString().substring(1).replace('_', ' ');
    };
  }
}
