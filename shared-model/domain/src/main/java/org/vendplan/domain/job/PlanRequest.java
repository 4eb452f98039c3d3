package org.vendplan.domain.job;

import org.jspecify.annotations.Nullable;

/** Asks for a network's plan under a policy. */
public record PlanRequest(@Nullable String network, @Nullable String policy) {}
