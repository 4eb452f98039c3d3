package org.vendplan.simulation.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.vendplan.domain.ledger.Estimate;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.domain.plan.Policy;

/** Compares policies over their replications. */
public final class Estimates {
  private Estimates() {}

  /** Takes each policy's ledgers by replication. Gains are over the first policy. */
  public static List<Outcome> outcomes(Map<Policy, List<Ledger>> ledgers) {
    List<Outcome> outcomes = new ArrayList<>();
    ledgers.forEach(
        (policy, own) -> {
          Estimate gain = null;
          if (!outcomes.isEmpty()) {
            gain = gain(own, outcomes.get(0).replications());
          }
          outcomes.add(
              new Outcome(
                  policy, own, of(own.stream().mapToDouble(Ledger::profit).toArray()), gain));
        });
    return outcomes;
  }

  /** Paired by replication, since both had the same customers. */
  public static Estimate gain(List<Ledger> own, List<Ledger> base) {
    return of(
        IntStream.range(0, own.size())
            .mapToDouble(r -> own.get(r).profit() - base.get(r).profit())
            .toArray());
  }

  /** Student's interval. */
  static Estimate of(double... values) {
    int count = values.length;
    double mean = Arrays.stream(values).sum() / count;
    if (count < 2) {
      return new Estimate(mean, null);
    }
    double variance =
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum() / (count - 1);
    return new Estimate(
        mean,
        TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(variance / count));
  }
}
