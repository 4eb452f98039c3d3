package org.vendplan.domain.event;

import org.vendplan.domain.route.DailyDispatch;

/** A day's routes, and who was left out. */
public record RoutesBuilt(Trial trial, int day, DailyDispatch dispatch) implements DayEvent {}
