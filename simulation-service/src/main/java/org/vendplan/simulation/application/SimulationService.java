package org.vendplan.simulation.application;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.event.PlanRequested;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.messaging.ImpossibleEventException;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.simulation.customers.DailyCustomers;
import org.vendplan.simulation.customers.PoissonCustomerGenerator;
import org.vendplan.simulation.customers.RecordedCustomers;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.world.DepotSimulator;
import org.vendplan.simulation.world.SimulatedDay;

/**
 * Takes a run from its start to its end. It asks allocation for a plan for each depot and policy,
 * begins a trial for each replication when the plan arrives, plays each day when its routes arrive,
 * and ends the run when every trial has played its last day.
 */
@Singleton
public class SimulationService {
  @Inject Database database;
  @Inject Outbox outbox;
  @Inject NetworkCatalog networks;
  @Inject NetworkWaiter networkWaiter;
  @Inject RunLifecycle runs;
  @Inject RunOutputRepository repository;
  @Inject RecordedCustomersRepository recordings;

  private final LoadingCache<DepotTerritory, PoissonCustomerGenerator> generators =
      Caffeine.newBuilder().weakKeys().build(PoissonCustomerGenerator::new);

  public JobStatus start(SimulationSpec spec) {
    Network network = checkedNetwork(spec);
    String recording = spec.customers();
    return database.call(
        tx -> {
          if (recording != null && !recordings.exists(recording, spec.network(), tx)) {
            throw new ResourceNotFoundException(
                "the network has no recorded customers '" + recording + "'");
          }
          runs.requireCapacity(tx);
          return startRun(spec, network, tx).status(0, 0, List.of());
        });
  }

  /** Refuses a network that lacks what one of the policies needs. */
  Network checkedNetwork(SimulationSpec spec) {
    Network network = networkWaiter.await(spec.network());
    spec.policies().forEach(policy -> policy.checkNetwork(network));
    return network;
  }

  SimulationRun startRun(SimulationSpec spec, Network network, Transaction tx) {
    var run = new SimulationRun(spec, network.activeDepots().size());
    runs.start(run, tx);
    var requests = new ArrayList<PlanRequested>();
    for (Policy policy : spec.policies()) {
      for (String depot : network.activeDepots()) {
        requests.add(new PlanRequested(new PlanId(run.id(), spec.network(), policy, depot)));
      }
    }
    outbox.publish(requests, tx);
    return run;
  }

  /** Does nothing for a plan that belongs to no running run. */
  public void beginTrials(PlanId id, DepotPlan plan, Transaction tx) {
    SimulationSpec spec = specIfRunning(id.job(), tx);
    if (spec == null) {
      return;
    }
    repository.addPlan(id, plan, tx);
    var depot = DepotSimulator.start(networks.territory(id.network(), id.depot(), tx), plan);
    for (int replication = 1; replication <= spec.replications(); replication++) {
      var trial = new Trial(id.job(), id.network(), id.policy(), replication, id.depot());
      repository.addTrial(new TrialState(trial, depot.save()), tx);
      outbox.publish(new DayBegan(trial, 1, List.of(), depot.telemetry()), tx);
    }
  }

  /** Does nothing for routes that belong to no running run, such as those of a real day. */
  public void playDay(Trial trial, int day, DailyDispatch dispatch, Transaction tx) {
    SimulationSpec spec = specIfRunning(trial.run(), tx);
    if (spec == null) {
      return;
    }
    TrialState state = repository.lockTrial(trial, tx).orElse(null);
    if (state == null || state.day != day - 1 || day > spec.days()) {
      throw new ImpossibleEventException(trial.key() + " is not waiting for day " + day);
    }
    DepotTerritory territory = networks.territory(trial.network(), trial.depot(), tx);
    DailyCustomers customers =
        spec.customers() == null
            ? generators.get(territory).customersOn(spec.seed(), trial.replication(), day)
            : RecordedCustomers.replay(recordings.block(spec.customers(), trial.depot(), day, tx));
    var depot = DepotSimulator.load(territory, state.world);
    SimulatedDay played = depot.playDay(day, dispatch.routes(), customers);

    boolean lastDay = day == spec.days();
    state.addDay(played.ledger(), lastDay ? new byte[0] : depot.save());
    repository.updateTrial(state, tx);
    if (!played.deliveries().isEmpty() || !dispatch.unserved().isEmpty()) {
      var log = new DailyDeliveryLog(trial.depot(), played.deliveries(), dispatch.unserved());
      repository.addDeliveryLog(trial, day, log, tx);
    }

    var events = new ArrayList<Event>();
    if (!lastDay) {
      events.add(new DayBegan(trial, day + 1, played.reports(), depot.telemetry()));
    }
    events.add(new SalesCounted(trial, day, played.sales()));
    if (!played.stockouts().isEmpty()) {
      events.add(new StockoutsSeen(trial, day, played.stockouts()));
    }
    outbox.publish(events, tx);
    if (lastDay) {
      finishIfAllDaysPlayed(trial.run(), tx);
    }
  }

  /** Without the run's lock, two trials that end at once could each miss the other's last day. */
  private void finishIfAllDaysPlayed(String id, Transaction tx) {
    runs.lockIfRunning(id, tx)
        .filter(run -> repository.countDaysPlayed(id, tx) == run.daysNeeded())
        .ifPresent(run -> runs.finish(run, tx));
  }

  private @Nullable SimulationSpec specIfRunning(String id, Transaction tx) {
    return runs.find(id, tx).filter(SimulationRun::isRunning).map(SimulationRun::spec).orElse(null);
  }
}
