package org.vendplan.simulation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.simulation.results.ProfitStatistics;
import org.vendplan.simulation.results.RunResults;
import org.vendplan.simulation.scenario.WhatIfScenario;

/** Starts, follows and ends the console's comparisons of policies and of what-if scenarios. */
@Singleton
public class ComparisonService {
  @Inject Database database;
  @Inject Outbox outbox;
  @Inject NetworkCatalog networks;
  @Inject SimulationService simulation;
  @Inject RunManagementService runManagement;
  @Inject RunLifecycle runs;
  @Inject RunOutputRepository runRepository;
  @Inject ComparisonRepository comparisons;

  /** Returns the comparison's id. Both runs have one seed, and so meet the same customers. */
  public String start(String operation, SimulationSpec spec, WhatIfScenario whatIf) {
    Network network = simulation.checkedNetwork(spec);
    return database.call(
        tx -> {
          runs.requireCapacity(tx);
          SimulationRun usual = simulation.startRun(spec, network, tx);
          boolean unchanged = whatIf.equals(WhatIfScenario.NOTHING);
          var changed = unchanged ? null : startOnNewNetwork(whatIf.applyTo(network), spec, tx);
          comparisons.add(new SavedComparison(operation, usual, whatIf, changed), tx);
          return usual.id();
        });
  }

  private SimulationRun startOnNewNetwork(Network network, SimulationSpec usual, Transaction tx) {
    var event = new NetworkChecked(ContentDigest.of(Json.write(network)), network);
    networks.add(event, tx);
    outbox.publish(event, tx);
    var spec =
        new SimulationSpec(
            event.id(), usual.policies(), usual.days(), usual.replications(), usual.seed(), null);
    return simulation.startRun(spec, network, tx);
  }

  public List<SavedComparison> newest(String operation, int limit) {
    return database.call(tx -> comparisons.newest(operation, limit, tx));
  }

  public SavedComparison get(String id) {
    return database.call(tx -> get(id, tx));
  }

  private SavedComparison get(String id, Transaction tx) {
    String missing = "there is no such comparison; it may have expired";
    return comparisons.find(id, tx).orElseThrow(() -> new ResourceNotFoundException(missing));
  }

  public List<JobStatus> statuses(SavedComparison comparison) {
    var all = comparison.runs().stream();
    return database.call(tx -> all.map(run -> runManagement.status(run, List.of(), tx)).toList());
  }

  /** A policy's mean profit to date, from day 0 to the last day that has been played. */
  public double[] profitCurve(SimulationRun run, Policy policy) {
    List<double[]> trials = database.call(tx -> runRepository.profitCurves(run.id(), policy, tx));
    return ProfitStatistics.meanProfitCurve(trials, run.spec().replications());
  }

  /** Empty until all runs are done. */
  public List<RunResults> results(SavedComparison comparison) {
    boolean done = comparison.runs().stream().allMatch(run -> run.state() == JobState.DONE);
    return done ? comparison.runs().stream().map(runManagement::resultsOf).toList() : List.of();
  }

  public void cancel(String id) {
    database.run(tx -> get(id, tx).runs().forEach(run -> runs.cancel(run.id(), tx)));
  }

  /** Cancels what is still running first. Returns what was deleted. */
  public SavedComparison delete(String id) {
    return database.call(
        tx -> {
          SavedComparison comparison = get(id, tx);
          comparison.runs().forEach(run -> runs.cancel(run.id(), tx));
          comparison.runs().forEach(run -> runs.delete(run.id(), tx));
          return comparison;
        });
  }
}
