package org.vendplan.domain.event;

/** A job needs a plan. */
public record PlanRequested(PlanId id) implements PlanEvent {}
