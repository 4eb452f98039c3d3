package org.vendplan.domain.event;

import org.vendplan.domain.plan.Plan;

/** A plan is ready. */
public record PlanPublished(PlanId id, Plan plan) implements PlanEvent {}
