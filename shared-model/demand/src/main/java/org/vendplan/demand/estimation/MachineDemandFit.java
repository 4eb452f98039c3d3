package org.vendplan.demand.estimation;

import java.util.Arrays;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.PlanTimeline;

/** One machine's rates, and the sums from which they are improved. */
final class MachineDemandFit {
  /** Rates stay above this while they are fitted, because EM cannot leave 0. */
  static final double TINY = 1e-9;

  final SalesPanel panel;
  final boolean hasStockouts;

  /** By product: first choices a day. */
  final double[] rate;

  /** By product: the weighted units bought as a first choice, and the weighted days on offer. */
  final double[] chosen;

  final double[] days;

  /** By product: the prior is worth so many units in so many days. */
  final double[] priorUnits;

  final double[] priorDays;

  /** By segment: its days' worth of mean demand, and how much its age lets it count. */
  final double[] length;

  final double[] weight;

  /** Sums weighted by age vary like plain sums that are this many times as large. */
  double worth = 1;

  private final double[] former;

  MachineDemandFit(SalesPanel panel) {
    this.panel = panel;
    hasStockouts = panel.hasStockouts();
    rate = new double[panel.size()];
    chosen = new double[rate.length];
    days = new double[rate.length];
    priorUnits = new double[rate.length];
    priorDays = new double[rate.length];
    length = new double[panel.segments()];
    weight = new double[length.length];
    Arrays.fill(rate, 1);
    Arrays.fill(weight, 1);
    former = rate.clone();
  }

  /** Takes a timeline whose minute 0 began 1970. */
  void measure(PlanTimeline timeline) {
    for (int g = 0; g < length.length; g++) {
      double from = panel.cuts[g];
      double to = panel.cuts[g + 1];
      // A sale in an hour for which a stated profile expects none must still count.
      length[g] = Math.max(timeline.demandDays(from, to), TINY * (to - from) / EpochMinutes.DAY);
    }
  }

  void fade(double halfLifeDays) {
    double sum = 0;
    double squares = 0;
    for (int g = 0; g < weight.length; g++) {
      int age = EpochMinutes.day(panel.cuts[weight.length - 1]) - EpochMinutes.day(panel.cuts[g]);
      weight[g] = Math.pow(0.5, age / halfLifeDays);
      sum += weight[g] * length[g];
      squares += weight[g] * weight[g] * length[g];
    }
    worth = squares > 0 ? sum / squares : 1;
  }

  /** The M-step: each rate that has evidence becomes its posterior mean. */
  void update(boolean pushed) {
    for (int j = 0; j < rate.length; j++) {
      if (days[j] > 0) {
        double target =
            Math.max(TINY, (worth * chosen[j] + priorUnits[j]) / (worth * days[j] + priorDays[j]));
        double next = pushed ? MomentumStep.next(former[j], rate[j], target) : target;
        former[j] = pushed ? rate[j] : next;
        rate[j] = next;
      }
    }
  }
}
