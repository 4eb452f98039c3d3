package org.vendplan.domain.event;

/** A job needs a depot's plan. */
public record PlanRequested(PlanId id) implements PlanEvent {}
