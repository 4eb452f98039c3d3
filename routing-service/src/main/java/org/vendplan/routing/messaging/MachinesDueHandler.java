package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.paper.NearestNodeRouter;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Answers a day's due machines with routes. */
@Singleton
class MachinesDueHandler implements EventHandler<MachinesDue> {
  private final NetworkCatalog networks;
  private final Outbox outbox;
  private final Map<DepotTerritory, TravelMatrix> travels =
      Collections.synchronizedMap(new WeakHashMap<>());

  MachinesDueHandler(NetworkCatalog networks, Outbox outbox) {
    this.networks = networks;
    this.outbox = outbox;
  }

  @Override
  public void handle(MachinesDue due, Transaction tx) {
    Trial trial = due.trial();
    DepotTerritory usual = networks.territory(trial.network(), trial.depot(), tx);
    TravelMatrix travel = travels.computeIfAbsent(usual, TravelMatrix::new);
    DepotTerritory territory = due.fleet() == null ? usual : usual.withFleetLimits(due.fleet());
    DailyDispatch dispatch;
    if (trial.policy().usesPaperRules()) {
      dispatch = NearestNodeRouter.route(territory, travel, due.day(), due.refills());
    } else {
      DayRouter router = new DayRouter(territory, travel, due.refills());
      dispatch =
          due.realDay().isPresent()
              ? router.routeThoroughly(due.rounds())
              : router.routeQuickly(due.rounds());
    }
    outbox.publish(new RoutesBuilt(trial, due.day(), dispatch), tx);
  }
}
