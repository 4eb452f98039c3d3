package org.vendplan.simulation.messaging;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.messaging.StrayEventException;
import org.vendplan.runtime.network.NetworkCatalog;
import org.vendplan.simulation.customers.DailyCustomers;
import org.vendplan.simulation.customers.PoissonCustomerGenerator;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.store.RecordedCustomersStore;
import org.vendplan.simulation.store.RunStore;
import org.vendplan.simulation.store.SimulationRun;
import org.vendplan.simulation.store.TrialState;
import org.vendplan.simulation.world.DepotSimulator;
import org.vendplan.simulation.world.SimulatedDay;

/** Lives through a day when its routes arrive, and begins the next. */
@Singleton
class SimulationRoutesBuiltHandler implements EventHandler<RoutesBuilt> {
  private final NetworkCatalog networks;
  private final RunStore runs;
  private final Outbox outbox;
  private final Map<DepotTerritory, PoissonCustomerGenerator> random =
      Collections.synchronizedMap(new WeakHashMap<>());

  SimulationRoutesBuiltHandler(NetworkCatalog networks, RunStore runs, Outbox outbox) {
    this.networks = networks;
    this.runs = runs;
    this.outbox = outbox;
  }

  @Override
  public void handle(RoutesBuilt event, Transaction tx) {
    tx.find(SimulationRun.class, event.trial().run())
        .filter(SimulationRun::isRunning)
        .ifPresent(run -> live(run.spec(), event, tx));
  }

  private void live(SimulationSpec spec, RoutesBuilt event, Transaction tx) {
    Trial trial = event.trial();
    int day = event.day();
    TrialState before =
        tx.lock(TrialState.class, trial.key())
            .filter(row -> row.day() == day - 1 && day <= spec.days())
            .orElseThrow(
                () -> new StrayEventException(trial.key() + " is not waiting for day " + day));
    DepotTerritory territory = networks.territory(trial.network(), trial.depot(), tx);
    String recording = spec.customers();
    DailyCustomers customers =
        recording == null
            ? random
                .computeIfAbsent(territory, PoissonCustomerGenerator::new)
                .customersOn(spec.seed(), trial.replication(), day)
            : RecordedCustomersStore.on(recording, trial.depot(), day, tx);
    DepotSimulator world = DepotSimulator.load(territory, before.world());
    SimulatedDay result = world.playDay(day, event.dispatch().routes(), customers);
    boolean last = day == spec.days();
    tx.update(before.after(trial, result.ledger(), last ? new byte[0] : world.save()));
    runs.addDay(
        trial,
        day,
        new DailyDeliveryLog(trial.depot(), result.deliveries(), event.dispatch().unserved()),
        tx);
    List<Event> events = new ArrayList<>();
    if (!last) {
      events.add(new DayBegan(trial, day + 1, result.reports(), world.telemetry()));
    }
    events.add(new SalesCounted(trial, day, result.sales()));
    if (!result.stockouts().isEmpty()) {
      events.add(new StockoutsSeen(trial, day, result.stockouts()));
    }
    outbox.publish(events, tx);
    if (last) {
      runs.endIfComplete(trial.run(), tx);
    }
  }
}
