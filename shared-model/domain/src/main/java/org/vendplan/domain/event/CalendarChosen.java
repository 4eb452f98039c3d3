package org.vendplan.domain.event;

import org.vendplan.domain.calendar.VisitCalendar;

/** Routing has chosen a depot's visit days and usual routes. */
public record CalendarChosen(PlanId id, VisitCalendar calendar) implements PlanEvent {}
