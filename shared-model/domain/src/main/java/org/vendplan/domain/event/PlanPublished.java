package org.vendplan.domain.event;

import org.vendplan.domain.plan.DepotPlan;

/** A depot's plan is ready. */
public record PlanPublished(PlanId id, DepotPlan plan) implements PlanEvent {}
