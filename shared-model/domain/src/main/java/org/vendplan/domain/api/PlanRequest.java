package org.vendplan.domain.api;

import org.jspecify.annotations.Nullable;

/** Asks for a network's plan under a policy. */
public record PlanRequest(@Nullable String network, @Nullable String policy) {}
