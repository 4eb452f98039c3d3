package org.vendplan.demand.estimation;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.PlanTimeline;

/** One machine's rates while they are fitted, and the sums from which EM improves them. */
final class MachineDemandFit {
  /** Rates stay above this while they are fitted, because EM cannot leave 0. */
  static final double TINY = 1e-9;

  final SalesPanel panel;
  final boolean hasStockouts;

  /** By product: first choices a day. */
  final double[] rate;

  /** By product: the weighted units bought as a first choice, and the weighted days on offer. */
  final double[] firstChoices;

  final double[] days;

  /** By product: the gamma prior is worth so many units in so many days. */
  final double[] priorUnits;

  final double[] priorDays;

  /** By segment: its days' worth of mean demand, and its weight, which falls with its age. */
  final double[] demandDays;

  final double[] weight;

  /** Scales a weighted sum to the unweighted sum of the same precision (effective sample size). */
  double sampleScale = 1;

  private final double[] previousRate;

  MachineDemandFit(SalesPanel panel) {
    this.panel = panel;
    rate = new double[panel.products.size()];
    hasStockouts = IntStream.range(0, rate.length).anyMatch(panel::wasSoldOut);
    firstChoices = new double[rate.length];
    days = new double[rate.length];
    priorUnits = new double[rate.length];
    priorDays = new double[rate.length];
    demandDays = new double[panel.segments()];
    weight = new double[demandDays.length];
    Arrays.fill(rate, 1);
    Arrays.fill(weight, 1);
    previousRate = rate.clone();
  }

  /** Product j's entry in a table of rates by machine and product; 0 where it has none. */
  double rateIn(@Nullable Map<String, Map<String, Double>> table, int j) {
    Map<String, Double> rates = table == null ? null : table.get(panel.machine);
    return rates == null ? 0 : rates.getOrDefault(panel.products.get(j), 0.0);
  }

  /** Takes a timeline that counts {@link EpochMinutes}. */
  void measureSegments(PlanTimeline timeline) {
    for (int segment = 0; segment < demandDays.length; segment++) {
      double from = panel.boundaries[segment];
      double to = panel.boundaries[segment + 1];
      // A sale in an hour for which a stated profile expects none must still count.
      demandDays[segment] =
          Math.max(timeline.demandDays(from, to), TINY * (to - from) / EpochMinutes.DAY);
    }
  }

  void applyHalfLife(double halfLifeDays) {
    double sum = 0;
    double squares = 0;
    for (int segment = 0; segment < weight.length; segment++) {
      weight[segment] = Math.pow(0.5, panel.ageInDays(segment) / halfLifeDays);
      sum += weight[segment] * demandDays[segment];
      squares += weight[segment] * weight[segment] * demandDays[segment];
    }
    sampleScale = squares > 0 ? sum / squares : 1;
  }

  double effectiveUnits(int j) {
    return sampleScale * firstChoices[j];
  }

  /** The M-step: each rate that has evidence becomes its posterior mean. */
  void updateRates(boolean momentum) {
    for (int j = 0; j < rate.length; j++) {
      if (days[j] > 0) {
        double mean = (effectiveUnits(j) + priorUnits[j]) / (sampleScale * days[j] + priorDays[j]);
        double target = Math.max(TINY, mean);
        double next = momentum ? MomentumStep.next(previousRate[j], rate[j], target) : target;
        previousRate[j] = momentum ? rate[j] : next;
        rate[j] = next;
      }
    }
  }
}
