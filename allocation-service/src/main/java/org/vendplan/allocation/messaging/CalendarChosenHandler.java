package org.vendplan.allocation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.application.DepotPlanningService;
import org.vendplan.domain.event.CalendarChosen;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Routing has chosen a depot's visit days. */
@Singleton
class CalendarChosenHandler implements EventHandler<CalendarChosen> {
  @Inject DepotPlanningService planning;

  @Override
  public boolean isSlow() {
    return true;
  }

  @Override
  public void handle(CalendarChosen event, Transaction tx) {
    planning.fitToCalendar(event.id(), event.calendar(), tx);
  }
}
