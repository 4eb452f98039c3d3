package org.vendplan.domain.ledger;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A mean over replications, and half its 95% confidence interval where there are two or more. */
@Schema(name = "Estimate")
public record MeanEstimate(double mean, @Nullable Double margin) {}
