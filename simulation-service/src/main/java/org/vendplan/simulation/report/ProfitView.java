package org.vendplan.simulation.report;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.ledger.Measure;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.table.Decimals;

/** The policies side by side: profit with its interval, and where the revenue goes. */
public record ProfitView(List<Bar> policies, List<Line> ledger, List<Part> legend, String zero) {
  private static final List<Measure> USES =
      List.of(
          Measure.PURCHASE,
          Measure.HOLDING,
          Measure.OPERATING,
          Measure.TRANSPORT_FIXED,
          Measure.TRANSPORT_VARIABLE,
          Measure.WASTE,
          Measure.PROFIT);

  /** One policy. Positions are percentages of the chart's width. */
  public record Bar(
      String name,
      String profit,
      String gain,
      String fillRate,
      String left,
      String width,
      String intervalLeft,
      String intervalWidth,
      List<Part> parts) {}

  /** A use of the revenue. */
  public record Part(String label, String colour, String width, String amount) {}

  /** A row of the ledger, with a figure for each policy. */
  public record Line(String label, boolean total, List<String> figures) {}

  static ProfitView of(Comparison comparison) {
    List<Outcome> outcomes = comparison.outcomes();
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
    List<Bar> bars =
        outcomes.stream()
            .map(
                o -> {
                  double mean = o.profit().mean();
                  return new Bar(
                      o.policy().toString(),
                      Figures.profit(o),
                      Figures.gain(o, outcomes.get(0)),
                      Figures.percent(o.fillRate()),
                      share(Math.min(0, mean) - least, span),
                      share(Math.abs(mean), span),
                      share(mean - margin(o) - least, span),
                      share(2 * margin(o), span),
                      USES.stream()
                          .map(use -> part(use, share(positive(use, o), widest), figure(use, o)))
                          .toList());
                })
            .toList();
    List<Line> ledger =
        Arrays.stream(Measure.values())
            .map(
                m ->
                    new Line(
                        label(m),
                        m == Measure.REVENUE || m == Measure.PROFIT,
                        outcomes.stream().map(o -> figure(m, o)).toList()))
            .toList();
    return new ProfitView(
        bars, ledger, USES.stream().map(use -> part(use, "", "")).toList(), share(-least, span));
  }

  private static Part part(Measure use, String width, String amount) {
    return new Part(
        label(use),
        use == Measure.PROFIT
            ? "#1b7f4b"
            : Palette.colour(List.of(8, 1, 4, 5, 3, 7).get(USES.indexOf(use))),
        width,
        amount);
  }

  private static String figure(Measure measure, Outcome outcome) {
    return Decimals.grouped(measure.mean(outcome.replications()), 0);
  }

  private static double positive(Measure use, Outcome outcome) {
    return Math.max(0, use.mean(outcome.replications()));
  }

  private static double margin(Outcome outcome) {
    return requireNonNullElse(outcome.profit().margin(), 0.0);
  }

  private static String share(double part, double whole) {
    return Decimals.fixed(whole == 0 ? 0 : 100 * part / whole, 2);
  }

  private static String label(Measure measure) {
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
