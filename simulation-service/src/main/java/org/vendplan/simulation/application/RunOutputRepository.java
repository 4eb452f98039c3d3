package org.vendplan.simulation.application;

import java.util.List;
import java.util.Optional;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.results.RunResults;
import org.vendplan.simulation.results.TrialLedger;

/** Keeps what a run produces: its plans, its trials and the log of its deliveries. */
public interface RunOutputRepository {
  List<SimulationRun> newest(int limit, Transaction tx);

  void addPlan(PlanId id, DepotPlan plan, Transaction tx);

  long countPlans(String run, Transaction tx);

  void addTrial(TrialState state, Transaction tx);

  Optional<TrialState> lockTrial(Trial trial, Transaction tx);

  void updateTrial(TrialState state, Transaction tx);

  void addDeliveryLog(Trial trial, int day, DailyDeliveryLog log, Transaction tx);

  /** By all of the run's trials together. */
  long countDaysPlayed(String run, Transaction tx);

  /** For each of a policy's trials that has played a day, its profit to date after each. */
  List<double[]> profitCurves(String run, Policy policy, Transaction tx);

  /** The trials' ledgers of the newest run that has begun to simulate. */
  List<TrialLedger> latestLedgers(Transaction tx);

  /** The results read in transactions of their own, as each part is asked for. */
  RunResults results(SimulationRun run, Network network);
}
