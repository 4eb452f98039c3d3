package org.vendplan.simulation.store;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.application.RunOutputRepository;
import org.vendplan.simulation.application.SimulationRun;
import org.vendplan.simulation.application.TrialState;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.results.RunResults;
import org.vendplan.simulation.results.TrialLedger;

/** The tables {@code run}, {@code run_plan}, {@code trial} and {@code day_log}. */
@Singleton
class RunOutputStore implements RunOutputRepository {
  @Inject Database database;

  @Override
  public List<SimulationRun> newest(int limit, Transaction tx) {
    return tx.list(SimulationRun.class, "from SimulationRun order by created desc limit " + limit);
  }

  @Override
  public void addPlan(PlanId id, DepotPlan plan, Transaction tx) {
    tx.insert(new RunPlanRow(id, plan));
  }

  @Override
  public long countPlans(String run, Transaction tx) {
    return tx.first(Long.class, "select count(*) from RunPlanRow where run = ?1", run).orElse(0L);
  }

  @Override
  public void addTrial(TrialState state, Transaction tx) {
    tx.insert(state);
  }

  @Override
  public Optional<TrialState> lockTrial(Trial trial, Transaction tx) {
    return tx.lock(TrialState.class, trial.key());
  }

  @Override
  public void updateTrial(TrialState state, Transaction tx) {
    tx.update(state);
  }

  @Override
  public void addDeliveryLog(Trial trial, int day, DailyDeliveryLog log, Transaction tx) {
    tx.insert(new DeliveryLogRow(trial, day, log));
  }

  @Override
  public long countDaysPlayed(String run, Transaction tx) {
    String hql = "select coalesce(sum(t.day), 0) from TrialState t where t.run = ?1";
    return tx.first(Long.class, hql, run).orElse(0L);
  }

  @Override
  public List<double[]> profitCurves(String run, Policy policy, Transaction tx) {
    String hql =
        "select curve from TrialState where run = ?1 and policy = ?2 and curve is not null";
    var curves = new ArrayList<double[]>();
    for (byte[] packed : tx.list(byte[].class, hql + " order by id", run, policy.toString())) {
      var curve = new double[packed.length / Double.BYTES];
      ByteBuffer.wrap(packed).asDoubleBuffer().get(curve);
      curves.add(curve);
    }
    return curves;
  }

  @Override
  public List<TrialLedger> latestLedgers(Transaction tx) {
    String hql =
        "select r.id from SimulationRun r where exists (select 1 from TrialState t where t.run ="
            + " r.id) order by r.created desc limit 1";
    return tx.first(String.class, hql)
        .map(run -> StoredRunResults.ledgers(run, tx))
        .orElse(List.of());
  }

  @Override
  public RunResults results(SimulationRun run, Network network) {
    return new StoredRunResults(database, run.id(), run.spec(), network);
  }
}
