package org.vendplan.domain.api;

import org.jspecify.annotations.Nullable;

/**
 * Puts a network into operation. What is left out stays as it is, or at first is profit and today.
 */
public record OperateRequest(
    @Nullable String network, @Nullable String policy, @Nullable String from) {}
