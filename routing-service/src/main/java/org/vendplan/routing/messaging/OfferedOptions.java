package org.vendplan.routing.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.domain.event.OptionsOffered;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.Territory;
import org.vendplan.routing.calendar.CalendarPlanner;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/** Answers a depot's options with a calendar. */
@Singleton
class OfferedOptions implements Handler<OptionsOffered> {
  private final Networks networks;
  private final EndedJobs ended;
  private final Outbox outbox;

  OfferedOptions(Networks networks, EndedJobs ended, Outbox outbox) {
    this.networks = networks;
    this.ended = ended;
    this.outbox = outbox;
  }

  @Override
  public Class<OptionsOffered> type() {
    return OptionsOffered.class;
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(OptionsOffered event, Transaction tx) {
    PlanId id = event.id();
    Territory territory = networks.territory(id.network(), id.depot(), tx);
    outbox.publish(
        new CalendarChosen(
            id, CalendarPlanner.plan(territory, event.machines(), ended.checkpoint(id.job()))),
        tx);
  }
}
