package org.vendplan.domain.api;

import org.jspecify.annotations.Nullable;

/**
 * Puts a network into daily operation. What is left out stays as it is; for a new operation the
 * policy is {@code profit}, and the first date {@code from} is today.
 */
public record OperateRequest(
    @Nullable String network, @Nullable String policy, @Nullable String from) {}
