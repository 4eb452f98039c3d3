package org.vendplan.domain.ledger;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;

/**
 * How a policy did in a simulation run.
 *
 * @param replications each replication's ledger, over all days and depots
 * @param gain profit less the first policy's, paired by replication; null for the first policy
 */
@Schema(name = "Outcome")
public record PolicyOutcome(
    Policy policy, List<Ledger> replications, MeanEstimate profit, @Nullable MeanEstimate gain) {

  public double fillRate() {
    return replications.stream().reduce(Ledger.EMPTY, Ledger::plus).fillRate();
  }
}
