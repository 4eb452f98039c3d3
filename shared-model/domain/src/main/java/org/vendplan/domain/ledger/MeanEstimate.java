package org.vendplan.domain.ledger;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A mean over replications ± {@code margin}, at 95%: for the mean where demand is stated, and for
 * one outcome where it is forecast. One replication has no margin.
 */
@Schema(name = "Estimate")
public record MeanEstimate(double mean, @Nullable Double margin) {}
