package org.vendplan.simulation.messaging;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.SalesCounted;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.job.RunSpec;
import org.vendplan.domain.network.Territory;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.messaging.StrayEventException;
import org.vendplan.runtime.network.Networks;
import org.vendplan.simulation.customers.Customers;
import org.vendplan.simulation.customers.RandomCustomers;
import org.vendplan.simulation.results.DayLog;
import org.vendplan.simulation.store.Recordings;
import org.vendplan.simulation.store.Run;
import org.vendplan.simulation.store.Runs;
import org.vendplan.simulation.store.TrialRow;
import org.vendplan.simulation.world.DayResult;
import org.vendplan.simulation.world.World;

/** Lives through a day when its routes arrive, and begins the next. */
@Singleton
class BuiltRoutes implements Handler<RoutesBuilt> {
  private final Networks networks;
  private final Runs runs;
  private final Outbox outbox;
  private final Map<Territory, RandomCustomers> random =
      Collections.synchronizedMap(new WeakHashMap<>());

  BuiltRoutes(Networks networks, Runs runs, Outbox outbox) {
    this.networks = networks;
    this.runs = runs;
    this.outbox = outbox;
  }

  @Override
  public Class<RoutesBuilt> type() {
    return RoutesBuilt.class;
  }

  @Override
  public void handle(RoutesBuilt event, Transaction tx) {
    tx.find(Run.class, event.trial().run())
        .filter(Run::isRunning)
        .ifPresent(run -> live(run.spec(), event, tx));
  }

  private void live(RunSpec spec, RoutesBuilt event, Transaction tx) {
    Trial trial = event.trial();
    int day = event.day();
    TrialRow before =
        tx.lock(TrialRow.class, trial.key())
            .filter(row -> row.day() == day - 1 && day <= spec.days())
            .orElseThrow(
                () -> new StrayEventException(trial.key() + " is not waiting for day " + day));
    Territory territory = networks.territory(trial.network(), trial.depot(), tx);
    String recording = spec.customers();
    Customers customers =
        recording == null
            ? random
                .computeIfAbsent(territory, RandomCustomers::new)
                .on(spec.seed(), trial.replication(), day)
            : Recordings.on(recording, trial.depot(), day, tx);
    World world = World.load(territory, before.world());
    DayResult result = world.live(day, event.dispatch().routes(), customers);
    boolean last = day == spec.days();
    tx.update(before.after(trial, result.ledger(), last ? new byte[0] : world.save()));
    runs.addDay(
        trial,
        day,
        new DayLog(trial.depot(), result.deliveries(), event.dispatch().unserved()),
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
