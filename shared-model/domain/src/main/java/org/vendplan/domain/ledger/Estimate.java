package org.vendplan.domain.ledger;

import org.jspecify.annotations.Nullable;

/** A mean over replications, and half its 95% confidence interval where there are two or more. */
public record Estimate(double mean, @Nullable Double margin) {}
