package org.vendplan.domain.event;

import java.util.Optional;
import org.vendplan.domain.calendar.VisitCalendar;

/** A depot's visit days and routes. */
public record CalendarChosen(PlanId id, VisitCalendar calendar) implements Event {
  @Override
  public String key() {
    return id.key();
  }

  @Override
  public Optional<String> job() {
    return Optional.of(id.job());
  }
}
