package org.vendplan.simulation.web;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.ledger.Estimate;
import org.vendplan.domain.ledger.Measure;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.results.Figures;
import org.vendplan.runtime.console.Chart;
import org.vendplan.simulation.results.Estimates;

/** Gains with their confidence intervals, drawn on one scale. Positions are in percent. */
public record Differences(String zero, List<Row> rows) {
  /** One policy's profit, and its gain; null for the base. */
  public record Row(
      Outcome outcome,
      String style,
      @Nullable Estimate gain,
      String low,
      String middle,
      String high) {
    /** Whether the interval leaves out 0. */
    public boolean clear() {
      return gain != null && gain.margin() != null && Math.abs(gain.mean()) > gain.margin();
    }

    public String fillRate() {
      return Figures.percent(outcome.fillRate());
    }

    public double mean(String measure) {
      return Measure.valueOf(measure).mean(outcome.replications());
    }
  }

  /** Of each policy over the first. */
  static Differences among(Comparison comparison) {
    return of(comparison.outcomes());
  }

  /** Of each policy over itself under the usual assumptions. */
  static Differences between(Comparison changed, Comparison usual) {
    return of(
        IntStream.range(0, changed.outcomes().size())
            .mapToObj(
                i -> {
                  Outcome own = changed.outcomes().get(i);
                  return new Outcome(
                      own.policy(),
                      own.replications(),
                      own.profit(),
                      Estimates.gain(own.replications(), usual.outcomes().get(i).replications()));
                })
            .toList());
  }

  /** A policy has the same colour and dashes everywhere. */
  static String style(Policy policy) {
    int index = List.of(Policy.PROFIT, Policy.CURRENT, Policy.PAPER, Policy.YANG).indexOf(policy);
    return "c" + index + " dash" + index;
  }

  public Row best() {
    return rows.stream()
        .max(Comparator.comparingDouble(row -> row.outcome.profit().mean()))
        .orElseThrow();
  }

  private static Differences of(List<Outcome> outcomes) {
    DoubleSummaryStatistics ends =
        DoubleStream.concat(
                DoubleStream.of(0, 1e-9),
                outcomes.stream()
                    .map(Outcome::gain)
                    .filter(Objects::nonNull)
                    .flatMapToDouble(gain -> DoubleStream.of(end(gain, -1), end(gain, 1))))
            .summaryStatistics();
    double room = (ends.getMax() - ends.getMin()) / 12;
    DoubleFunction<String> at =
        value -> Chart.position(value, ends.getMin() - room, ends.getMax() + room);
    return new Differences(
        at.apply(0),
        outcomes.stream()
            .map(
                outcome -> {
                  Estimate drawn = requireNonNullElse(outcome.gain(), new Estimate(0, null));
                  return new Row(
                      outcome,
                      style(outcome.policy()).split(" ", -1)[0],
                      outcome.gain(),
                      at.apply(end(drawn, -1)),
                      at.apply(drawn.mean()),
                      at.apply(end(drawn, 1)));
                })
            .toList());
  }

  private static double end(Estimate estimate, int side) {
    return estimate.mean() + side * requireNonNullElse(estimate.margin(), 0.0);
  }
}
