package org.vendplan.simulation.store;

import java.util.List;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** What a trial has earned and spent so far. */
public record TrialLedger(Policy policy, int replication, String depot, Ledger ledger) {
  /** In a fixed order, so that sums come out the same to the last bit. */
  public static List<TrialLedger> ofRun(String run, Transaction tx) {
    return tx
        .rows(
            "select policy, replication, depot, ledger from trial where run = $1 order by"
                + " replication, depot collate \"C\"",
            run)
        .stream()
        .map(
            row ->
                new TrialLedger(
                    Policy.named(row.text(0)),
                    row.get(1, Integer.class),
                    row.text(2),
                    Json.read(row.text(3), Ledger.class)))
        .toList();
  }
}
