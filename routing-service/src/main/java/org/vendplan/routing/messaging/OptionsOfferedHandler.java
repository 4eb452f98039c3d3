package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.routing.calendar.CalendarPlanner;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Answers a depot's options with a calendar. */
@Singleton
class OptionsOfferedHandler implements EventHandler<OptionsOffered> {
  private final NetworkCatalog networks;
  private final EndedJobs ended;
  private final Outbox outbox;

  OptionsOfferedHandler(NetworkCatalog networks, EndedJobs ended, Outbox outbox) {
    this.networks = networks;
    this.ended = ended;
    this.outbox = outbox;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(OptionsOffered event, Transaction tx) {
    PlanId id = event.id();
    DepotTerritory territory = networks.territory(id.network(), id.depot(), tx);
    outbox.publish(
        new CalendarChosen(
            id, CalendarPlanner.plan(territory, event.machines(), ended.checkpoint(id.job()))),
        tx);
  }
}
