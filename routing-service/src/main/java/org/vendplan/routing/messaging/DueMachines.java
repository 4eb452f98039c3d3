package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.Travel;
import org.vendplan.routing.paper.NearestNode;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/** Answers a day's due machines with routes. */
@Singleton
class DueMachines implements Handler<MachinesDue> {
  private final Networks networks;
  private final Outbox outbox;
  private final Map<Territory, Travel> travels = Collections.synchronizedMap(new WeakHashMap<>());

  DueMachines(Networks networks, Outbox outbox) {
    this.networks = networks;
    this.outbox = outbox;
  }

  @Override
  public Class<MachinesDue> type() {
    return MachinesDue.class;
  }

  @Override
  public void handle(MachinesDue due, Transaction tx) {
    Trial trial = due.trial();
    Territory usual = networks.territory(trial.network(), trial.depot(), tx);
    Travel travel = travels.computeIfAbsent(usual, Travel::new);
    Territory territory = due.fleet() == null ? usual : usual.withFleet(due.fleet());
    Dispatch dispatch;
    if (trial.policy().isPublished()) {
      dispatch = NearestNode.route(territory, travel, due.day(), due.refills());
    } else {
      DayRouter router = new DayRouter(territory, travel, due.refills());
      dispatch =
          Trial.operationOf(trial.run()).isPresent()
              ? router.routeThoroughly(due.rounds())
              : router.route(due.rounds());
    }
    outbox.publish(new RoutesBuilt(trial, due.day(), dispatch), tx);
  }
}
