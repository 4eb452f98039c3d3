package org.vendplan.domain.event;

import org.vendplan.domain.plan.Dispatch;

/** A day's routes, and who was left out. */
public record RoutesBuilt(Trial trial, int day, Dispatch dispatch) implements TrialEvent {}
