package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** The chance that a customer who misses a product tries another, everywhere or at one machine. */
public record Substitution(
    String product, String substitute, double probability, @Nullable String machine) {}
