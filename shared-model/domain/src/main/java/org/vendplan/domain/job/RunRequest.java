package org.vendplan.domain.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a simulation. What is left out takes its default.
 *
 * @param customers the id of recorded customers, which replace the random ones
 */
public record RunRequest(
    @Nullable String network,
    @Nullable List<String> policies,
    @Nullable Integer days,
    @Nullable Integer replications,
    @Nullable Long seed,
    @Nullable String customers) {}
