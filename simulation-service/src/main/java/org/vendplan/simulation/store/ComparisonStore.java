package org.vendplan.simulation.store;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.scenario.WhatIfScenario;

/** The comparisons that were begun in the console. */
public final class ComparisonStore {
  private static final String SELECT =
      "select run, operation, what_if, coalesce(changed, ''), (extract(epoch from created) *"
          + " 1000)::bigint from comparison join run on run.id = run where ";

  private ComparisonStore() {}

  /** {@code changed} is the run under the changed assumptions; empty without one. */
  public record SavedComparison(
      String run, String operation, WhatIfScenario whatIf, String changed, Instant created) {}

  public static void add(
      String run, String operation, WhatIfScenario whatIf, String changed, Transaction tx) {
    tx.execute(
        "insert into comparison values ($1, $2, $3, nullif($4, ''))",
        run,
        operation,
        Json.write(whatIf),
        changed);
  }

  public static Optional<SavedComparison> find(String run, Transaction tx) {
    return entries(tx.rows(SELECT + "run = $1", run)).stream().findFirst();
  }

  public static List<SavedComparison> latest(String operation, Transaction tx) {
    return entries(tx.rows(SELECT + "operation = $1 order by created desc limit 20", operation));
  }

  /**
   * A policy's mean profit to date from day 0 on, over all depots. A trial that is behind counts
   * with what it has, so the line settles as the run goes on.
   */
  public static double[] curve(SimulationRun run, Policy policy, Transaction tx) {
    List<DoubleBuffer> trials =
        tx
            .select(
                byte[].class,
                "select curve from trial where run = $1 and policy = $2 and curve is not null order"
                    + " by id",
                run.id(),
                policy.toString())
            .stream()
            .map(bytes -> ByteBuffer.wrap(bytes).asDoubleBuffer())
            .toList();
    int replications = run.spec().replications();
    return IntStream.rangeClosed(0, trials.stream().mapToInt(DoubleBuffer::limit).max().orElse(0))
        .mapToDouble(
            day ->
                day == 0
                    ? 0
                    : trials.stream()
                            .mapToDouble(trial -> trial.get(Math.min(day, trial.limit()) - 1))
                            .sum()
                        / replications)
        .toArray();
  }

  private static List<SavedComparison> entries(List<Transaction.SqlRow> rows) {
    return rows.stream()
        .map(
            row ->
                new SavedComparison(
                    row.text(0),
                    row.text(1),
                    Json.read(row.text(2), WhatIfScenario.class),
                    row.text(3),
                    Instant.ofEpochMilli(row.get(4, Long.class))))
        .toList();
  }
}
