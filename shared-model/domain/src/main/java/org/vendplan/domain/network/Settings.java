package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** What holds for the whole network. Defaults for machines and vans are already applied to them. */
public record Settings(
    String currency,
    Rhythm rhythm,
    Costs costs,
    double stockoutAllowance,
    int maxIntervalDays,
    @Nullable Double reloadMinutes,
    double speedKmh,
    double detourFactor,
    double giveUp) {}
