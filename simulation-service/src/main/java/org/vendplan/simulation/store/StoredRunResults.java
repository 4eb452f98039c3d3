package org.vendplan.simulation.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.Gzip;
import org.vendplan.formats.json.Json;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.runtime.database.Database;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.results.ProfitStatistics;
import org.vendplan.simulation.results.RunResults;

/** Reads a finished run from the database. */
public final class StoredRunResults implements RunResults {
  private final Database database;
  private final String run;
  private final SimulationSpec spec;
  private final Network network;
  private final List<String> depots;

  /** A plan's JSON, or just this part of it. */
  record PlanWarnings(List<String> warnings) {}

  public StoredRunResults(Database database, SimulationRun run, Network network) {
    this.database = database;
    this.run = run.id();
    this.network = network;
    spec = run.spec();
    depots = network.activeDepots();
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public PolicyComparison comparison() {
    Map<Policy, List<Ledger>> ledgers = new LinkedHashMap<>();
    spec.policies()
        .forEach(
            policy ->
                ledgers.put(
                    policy,
                    new ArrayList<>(Collections.nCopies(spec.replications(), Ledger.EMPTY))));
    for (TrialLedger trial : database.call(tx -> TrialLedger.ofRun(run, tx))) {
      List<Ledger> sums = requireNonNull(ledgers.get(trial.policy()));
      sums.set(trial.replication() - 1, sums.get(trial.replication() - 1).plus(trial.ledger()));
    }
    return new PolicyComparison(
        network.settings().currency(), spec.days(), ProfitStatistics.outcomes(ledgers));
  }

  @Override
  public List<DepotPlan> plans(Policy policy) {
    return depots.stream()
        .flatMap(
            depot ->
                select(
                    String.class,
                    "select content from run_plan where run = $1 and policy = $2 and depot = $3",
                    run,
                    policy.toString(),
                    depot))
        .map(json -> Json.read(json, DepotPlan.class))
        .toList();
  }

  @Override
  public List<DailyDeliveryLog> day(Policy policy, int replication, int day) {
    return select(
            byte[].class,
            "select content from day_log where run = $1 and policy = $2 and replication = $3 and"
                + " day = $4",
            run,
            policy.toString(),
            replication,
            day)
        .map(bytes -> Json.read(Gzip.unpack(bytes), DailyDeliveryLog.class))
        .sorted(Comparator.comparingInt(log -> depots.indexOf(log.depot())))
        .toList();
  }

  @Override
  public int busiestDay(Policy policy) {
    return select(
            Integer.class,
            "select day from day_log where run = $1 and policy = $2 and replication = 1 group by"
                + " day order by sum(stops) desc, day limit 1",
            run,
            policy.toString())
        .findFirst()
        .orElse(1);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Policy policy : spec.policies()) {
      database
          .call(
              tx ->
                  tx.rows(
                      "select depot, coalesce(warnings, content) from run_plan where run = $1 and"
                          + " policy = $2",
                      run,
                      policy.toString()))
          .stream()
          .sorted(Comparator.comparingInt(row -> depots.indexOf(row.text(0))))
          .flatMap(row -> Json.read(row.text(1), PlanWarnings.class).warnings().stream())
          .forEach(warning -> warnings.add(policy + ": " + warning));
      select(
              Long.class,
              "select coalesce(sum(unserved), 0) from day_log where run = $1 and policy = $2",
              run,
              policy.toString())
          .filter(count -> count > 0)
          .forEach(
              count ->
                  warnings.add(
                      policy
                          + ": a due machine got no route "
                          + FigureFormats.count(count, "time")
                          + "; "
                          + policy
                          + "/unserved.csv has the reasons"));
    }
    return warnings;
  }

  private <T> Stream<T> select(Class<T> type, String sql, Object... parameters) {
    return database.call(tx -> tx.select(type, sql, parameters)).stream();
  }
}
