package org.vendplan.cli;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberFormats;

/** Prints a simulation's headline figures as a table, with a row for each policy. */
final class ComparisonPrinter {
  private ComparisonPrinter() {}

  static void print(PolicyComparison comparison, boolean fromForecast) {
    PolicyOutcome base = comparison.outcomes().get(0);
    int runs = base.replications().size();
    String intervals =
        fromForecast
            ? "95% intervals that include the forecast's error"
            : "95% confidence intervals";
    Terminal.print(
        "Over %s%s%s",
        FigureFormats.count(comparison.days(), "day"),
        comparison.currency().isEmpty() ? "" : ", in " + comparison.currency(),
        runs == 1 ? "" : "; means of " + runs + " replications, with " + intervals);
    Terminal.print("");
    String gainHeader = comparison.outcomes().size() > 1 ? "gain over " + base.policy() : "";
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("policy", "profit", "revenue", "fill rate", "visits", "km", gainHeader));
    for (PolicyOutcome outcome : comparison.outcomes()) {
      rows.add(
          List.of(
              outcome.policy(),
              FigureFormats.profit(outcome),
              mean(LedgerColumn.REVENUE, outcome),
              FigureFormats.percent(outcome.fillRate()),
              mean(LedgerColumn.VISITS, outcome),
              mean(LedgerColumn.KM, outcome),
              FigureFormats.gain(outcome, base)));
    }
    Terminal.printTable(rows);
    Terminal.print("");
  }

  private static String mean(LedgerColumn column, PolicyOutcome outcome) {
    return NumberFormats.grouped(column.mean(outcome.replications()), 0);
  }
}
