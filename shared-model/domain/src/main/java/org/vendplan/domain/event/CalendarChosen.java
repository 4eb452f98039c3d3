package org.vendplan.domain.event;

import org.vendplan.domain.calendar.VisitCalendar;

/** A depot's visit days and routes. */
public record CalendarChosen(PlanId id, VisitCalendar calendar) implements PlanEvent {}
