package org.vendplan.simulation.report;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** The policies side by side: profit with its interval, and where the revenue goes. */
public record ProfitChartView(
    List<PolicyBar> policies, List<LedgerRow> ledger, List<RevenueShare> legend, String zero) {
  private static final List<LedgerColumn> USES =
      List.of(
          LedgerColumn.PURCHASE,
          LedgerColumn.HOLDING,
          LedgerColumn.OPERATING,
          LedgerColumn.TRANSPORT_FIXED,
          LedgerColumn.TRANSPORT_VARIABLE,
          LedgerColumn.WASTE,
          LedgerColumn.PROFIT);

  /** One policy. Positions are percentages of the chart's width. */
  public record PolicyBar(
      String name,
      String profit,
      String gain,
      String fillRate,
      String left,
      String width,
      String intervalLeft,
      String intervalWidth,
      List<RevenueShare> parts) {}

  /** A use of the revenue. */
  public record RevenueShare(String label, String colour, String width, String amount) {}

  /** A row of the ledger, with a figure for each policy. */
  public record LedgerRow(String label, boolean total, List<String> figures) {}

  static ProfitChartView of(PolicyComparison comparison) {
    List<PolicyOutcome> outcomes = comparison.outcomes();
    double least =
        Math.min(
            0, outcomes.stream().mapToDouble(o -> o.profit().mean() - margin(o)).min().orElse(0));
    double most =
        Math.max(
            0, outcomes.stream().mapToDouble(o -> o.profit().mean() + margin(o)).max().orElse(0));
    double widest =
        outcomes.stream()
            .mapToDouble(o -> USES.stream().mapToDouble(use -> positive(use, o)).sum())
            .max()
            .orElse(0);
    double span = most - least;
    List<PolicyBar> bars =
        outcomes.stream()
            .map(
                o -> {
                  double mean = o.profit().mean();
                  return new PolicyBar(
                      o.policy().toString(),
                      FigureFormats.profit(o),
                      FigureFormats.gain(o, outcomes.get(0)),
                      FigureFormats.percent(o.fillRate()),
                      share(Math.min(0, mean) - least, span),
                      share(Math.abs(mean), span),
                      share(mean - margin(o) - least, span),
                      share(2 * margin(o), span),
                      USES.stream()
                          .map(use -> part(use, share(positive(use, o), widest), figure(use, o)))
                          .toList());
                })
            .toList();
    List<LedgerRow> ledger =
        Arrays.stream(LedgerColumn.values())
            .map(
                m ->
                    new LedgerRow(
                        label(m),
                        m == LedgerColumn.REVENUE || m == LedgerColumn.PROFIT,
                        outcomes.stream().map(o -> figure(m, o)).toList()))
            .toList();
    return new ProfitChartView(
        bars, ledger, USES.stream().map(use -> part(use, "", "")).toList(), share(-least, span));
  }

  private static RevenueShare part(LedgerColumn use, String width, String amount) {
    return new RevenueShare(
        label(use),
        use == LedgerColumn.PROFIT
            ? "#1b7f4b"
            : ColourPalette.colour(List.of(8, 1, 4, 5, 3, 7).get(USES.indexOf(use))),
        width,
        amount);
  }

  private static String figure(LedgerColumn measure, PolicyOutcome outcome) {
    return NumberFormats.grouped(measure.mean(outcome.replications()), 0);
  }

  private static double positive(LedgerColumn use, PolicyOutcome outcome) {
    return Math.max(0, use.mean(outcome.replications()));
  }

  private static double margin(PolicyOutcome outcome) {
    return requireNonNullElse(outcome.profit().margin(), 0.0);
  }

  private static String share(double part, double whole) {
    return NumberFormats.fixed(whole == 0 ? 0 : 100 * part / whole, 2);
  }

  private static String label(LedgerColumn measure) {
    String words =
        switch (measure) {
          case TRANSPORT_FIXED -> "vans, by the day";
          case TRANSPORT_VARIABLE -> "vans, by the km";
          case UNITS_LOST -> "sales lost";
          case KM -> "kilometres";
          default -> measure.toString().replace('_', ' ');
        };
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
