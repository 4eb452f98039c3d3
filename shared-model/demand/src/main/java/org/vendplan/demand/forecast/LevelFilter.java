package org.vendplan.demand.forecast;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Follows a level that drifts and now and then jumps. It keeps a gamma-Poisson filter for each of
 * the likeliest dates of the last jump, as in Adams and MacKay's online changepoint detection.
 */
final class LevelFilter {
  private static final int MAX_HYPOTHESES = 10;

  /** The variance of a jump, as a share of the level's square. */
  private static final double JUMP_VARIANCE = 0.3;

  /** Even where none has been seen, a level may jump: about once in 15 years. */
  private static final double MIN_DAILY_JUMP_CHANCE = 2e-4;

  private final double dailyVariance;
  private final double dailyWander;
  private final double dailyJumpChance;
  private List<Hypothesis> hypotheses;
  private int day;

  /** The variance is a share of the mean's square. */
  private record Hypothesis(double weight, double mean, double variance) {}

  /** Variances are shares of the level's square. Half of the drift is taken to come in jumps. */
  LevelFilter(int day, double mean, double variance, double dailyVariance, double dailyDrift) {
    this.day = day;
    this.dailyVariance = dailyVariance;
    dailyWander = dailyDrift / 2;
    dailyJumpChance = Math.max(MIN_DAILY_JUMP_CHANCE, dailyDrift / 2 / JUMP_VARIANCE);
    hypotheses = List.of(new Hypothesis(1, mean, Math.max(MachineFit.TINY, variance)));
  }

  void observe(SalesPeriod period) {
    if (period.expected() <= 0) {
      return;
    }
    List<Hypothesis> before = movedOn(Math.max(1, period.day() - day));
    day = period.day();
    double dispersion = period.dispersion(mean(), dailyVariance);
    double units = period.sold() / dispersion;
    double exposure = period.expected() / dispersion;
    double[] fits = before.stream().mapToDouble(h -> logLikelihood(h, units, exposure)).toArray();
    double best = Arrays.stream(fits).max().orElseThrow();
    List<Hypothesis> after = new ArrayList<>();
    for (int k = 0; k < fits.length; k++) {
      Hypothesis prior = before.get(k);
      double shape = 1 / prior.variance + units;
      double mean = shape / (1 / prior.variance / prior.mean + exposure);
      after.add(new Hypothesis(prior.weight * StrictMath.exp(fits[k] - best), mean, 1 / shape));
    }
    after.sort(comparingDouble(hypothesis -> -hypothesis.weight));
    List<Hypothesis> kept = after.subList(0, Math.min(MAX_HYPOTHESES, after.size()));
    double total = kept.stream().mapToDouble(Hypothesis::weight).sum();
    hypotheses =
        kept.stream().map(h -> new Hypothesis(h.weight / total, h.mean, h.variance)).toList();
  }

  /** The epoch day of the last evidence. */
  int day() {
    return day;
  }

  double mean() {
    double mean = 0;
    for (Hypothesis hypothesis : hypotheses) {
      mean += hypothesis.weight * hypothesis.mean;
    }
    return mean;
  }

  /** As a share of the mean's square. */
  double variance() {
    double mean = mean();
    double variance = 0;
    for (Hypothesis hypothesis : hypotheses) {
      double ratio = hypothesis.mean / mean;
      variance +=
          hypothesis.weight * (ratio * ratio * hypothesis.variance + (ratio - 1) * (ratio - 1));
    }
    return variance;
  }

  private List<Hypothesis> movedOn(int days) {
    double jump = Math.min(0.5, dailyJumpChance * days);
    List<Hypothesis> moved = new ArrayList<>();
    for (Hypothesis old : hypotheses) {
      moved.add(
          new Hypothesis(old.weight * (1 - jump), old.mean, old.variance + dailyWander * days));
    }
    moved.add(new Hypothesis(jump, mean(), variance() + JUMP_VARIANCE));
    return moved;
  }

  /** The negative binomial's, less what all hypotheses share. */
  private static double logLikelihood(Hypothesis prior, double units, double exposure) {
    double shape = 1 / prior.variance;
    double rate = shape / prior.mean;
    return logGamma(shape + units)
        - logGamma(shape)
        - shape * StrictMath.log1p(exposure / rate)
        - units * StrictMath.log(rate + exposure);
  }

  /** By Stirling's series, less its constant. */
  private static double logGamma(double x) {
    return x < 3
        ? logGamma(x + 1) - StrictMath.log(x)
        : (x - 0.5) * StrictMath.log(x) - x + 1 / (12 * x);
  }
}
