package org.vendplan.simulation.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;

/** Estimates the policies' mean profits and gains over a run's replications. */
public final class ProfitStatistics {
  private ProfitStatistics() {}

  /**
   * Sums each replication's ledgers over the depots. Gains are over the first policy.
   *
   * @param fromForecast whether each replication drew the forecast's errors. More replications do
   *     not make a forecast better, so the interval is then that of one outcome, and not that of
   *     the mean.
   */
  static List<PolicyOutcome> outcomes(
      SimulationSpec spec, List<TrialLedger> trials, boolean fromForecast) {
    var outcomes = new ArrayList<PolicyOutcome>();
    for (Policy policy : spec.policies()) {
      var ledgers = new ArrayList<>(Collections.nCopies(spec.replications(), Ledger.EMPTY));
      for (TrialLedger trial : trials) {
        if (trial.policy() == policy) {
          int index = trial.replication() - 1;
          ledgers.set(index, ledgers.get(index).plus(trial.ledger()));
        }
      }
      MeanEstimate profit = estimateMean(ledgers.stream().mapToDouble(Ledger::profit).toArray());
      var gain = outcomes.isEmpty() ? null : pairedGain(ledgers, outcomes.get(0).replications());
      if (fromForecast) {
        profit = ofOneOutcome(profit, ledgers.size());
        gain = gain == null ? null : ofOneOutcome(gain, ledgers.size());
      }
      outcomes.add(new PolicyOutcome(policy, ledgers, profit, gain));
    }
    return outcomes;
  }

  /** The difference in profit, paired by replication because both met the same customers. */
  public static MeanEstimate pairedGain(List<Ledger> ledgers, List<Ledger> base) {
    var gains = new double[ledgers.size()];
    Arrays.setAll(gains, i -> ledgers.get(i).profit() - base.get(i).profit());
    return estimateMean(gains);
  }

  /**
   * The mean profit to date over all depots, from day 0 on. A trial that lags counts with what it
   * has earned so far, so the curve settles as the run goes on.
   *
   * @param trials each trial's profit to date after each day that it has played
   */
  public static double[] meanProfitCurve(List<double[]> trials, int replications) {
    var curve = new double[1 + trials.stream().mapToInt(trial -> trial.length).max().orElse(0)];
    for (int day = 1; day < curve.length; day++) {
      int index = day - 1;
      var profits = trials.stream().mapToDouble(trial -> trial[Math.min(index, trial.length - 1)]);
      curve[day] = profits.sum() / replications;
    }
    return curve;
  }

  /** A prediction interval. The errors cancel over the replications, so their mean adds none. */
  private static MeanEstimate ofOneOutcome(MeanEstimate estimate, int replications) {
    Double margin = estimate.margin();
    return margin == null
        ? estimate
        : new MeanEstimate(estimate.mean(), margin * Math.sqrt(replications));
  }

  /** With the 95% confidence interval of Student's t, where there are two values or more. */
  private static MeanEstimate estimateMean(double[] values) {
    int count = values.length;
    double mean = Arrays.stream(values).sum() / count;
    if (count < 2) {
      return new MeanEstimate(mean, null);
    }
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double variance = squares / (count - 1);
    double quantile = TDistribution.of(count - 1).inverseCumulativeProbability(0.975);
    return new MeanEstimate(mean, quantile * Math.sqrt(variance / count));
  }
}
