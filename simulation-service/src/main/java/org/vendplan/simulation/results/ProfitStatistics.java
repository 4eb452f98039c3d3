package org.vendplan.simulation.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;

/** Compares policies over their replications. */
public final class ProfitStatistics {
  private ProfitStatistics() {}

  /** Takes each policy's ledgers by replication. Gains are over the first policy. */
  public static List<PolicyOutcome> outcomes(Map<Policy, List<Ledger>> ledgers) {
    List<PolicyOutcome> outcomes = new ArrayList<>();
    ledgers.forEach(
        (policy, own) -> {
          MeanEstimate gain = null;
          if (!outcomes.isEmpty()) {
            gain = gain(own, outcomes.get(0).replications());
          }
          outcomes.add(
              new PolicyOutcome(
                  policy, own, of(own.stream().mapToDouble(Ledger::profit).toArray()), gain));
        });
    return outcomes;
  }

  /** Paired by replication, since both had the same customers. */
  public static MeanEstimate gain(List<Ledger> own, List<Ledger> base) {
    return of(
        IntStream.range(0, own.size())
            .mapToDouble(r -> own.get(r).profit() - base.get(r).profit())
            .toArray());
  }

  /** Student's interval. */
  static MeanEstimate of(double... values) {
    int count = values.length;
    double mean = Arrays.stream(values).sum() / count;
    if (count < 2) {
      return new MeanEstimate(mean, null);
    }
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum() / (count - 1);
    return new MeanEstimate(
        mean,
        TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(variance / count));
  }
}
