package org.vendplan.domain.event;

import org.vendplan.domain.route.DailyDispatch;

/** Routing has built a day's routes, and says which due machines it left out. */
public record RoutesBuilt(Trial trial, int day, DailyDispatch dispatch) implements DayEvent {}
