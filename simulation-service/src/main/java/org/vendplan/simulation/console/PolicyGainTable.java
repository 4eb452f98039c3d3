package org.vendplan.simulation.console;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.LedgerColumn;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.runtime.console.LineChart;
import org.vendplan.simulation.results.ProfitStatistics;

/** Gains with their confidence intervals, drawn on one scale. Positions are in percent. */
public record PolicyGainTable(String zero, List<PolicyRow> rows) {
  /** One policy's profit, and its gain; null for the base. */
  public record PolicyRow(
      PolicyOutcome outcome,
      String style,
      @Nullable MeanEstimate gain,
      String low,
      String middle,
      String high) {
    /** Whether the interval leaves out 0. */
    public boolean clear() {
      return gain != null && gain.margin() != null && Math.abs(gain.mean()) > gain.margin();
    }

    public String fillRate() {
      return FigureFormats.percent(outcome.fillRate());
    }

    public double mean(String measure) {
      return LedgerColumn.valueOf(measure).mean(outcome.replications());
    }
  }

  /** Of each policy over the first. */
  static PolicyGainTable among(PolicyComparison comparison) {
    return of(comparison.outcomes());
  }

  /** Of each policy over itself under the usual assumptions. */
  static PolicyGainTable between(PolicyComparison changed, PolicyComparison usual) {
    return of(
        IntStream.range(0, changed.outcomes().size())
            .mapToObj(
                i -> {
                  PolicyOutcome own = changed.outcomes().get(i);
                  return new PolicyOutcome(
                      own.policy(),
                      own.replications(),
                      own.profit(),
                      ProfitStatistics.gain(
                          own.replications(), usual.outcomes().get(i).replications()));
                })
            .toList());
  }

  /** A policy has the same colour and dashes everywhere. */
  static String style(Policy policy) {
    int index = List.of(Policy.PROFIT, Policy.CURRENT, Policy.PAPER, Policy.YANG).indexOf(policy);
    return "c" + index + " dash" + index;
  }

  public PolicyRow best() {
    return rows.stream()
        .max(Comparator.comparingDouble(row -> row.outcome.profit().mean()))
        .orElseThrow();
  }

  private static PolicyGainTable of(List<PolicyOutcome> outcomes) {
    DoubleSummaryStatistics ends =
        DoubleStream.concat(
                DoubleStream.of(0, 1e-9),
                outcomes.stream()
                    .map(PolicyOutcome::gain)
                    .filter(Objects::nonNull)
                    .flatMapToDouble(gain -> DoubleStream.of(end(gain, -1), end(gain, 1))))
            .summaryStatistics();
    double room = (ends.getMax() - ends.getMin()) / 12;
    DoubleFunction<String> at =
        value -> LineChart.position(value, ends.getMin() - room, ends.getMax() + room);
    return new PolicyGainTable(
        at.apply(0),
        outcomes.stream()
            .map(
                outcome -> {
                  MeanEstimate drawn =
                      requireNonNullElse(outcome.gain(), new MeanEstimate(0, null));
                  return new PolicyRow(
                      outcome,
                      style(outcome.policy()).split(" ", -1)[0],
                      outcome.gain(),
                      at.apply(end(drawn, -1)),
                      at.apply(drawn.mean()),
                      at.apply(end(drawn, 1)));
                })
            .toList());
  }

  private static double end(MeanEstimate estimate, int side) {
    return estimate.mean() + side * requireNonNullElse(estimate.margin(), 0.0);
  }
}
