package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/**
 * The chance that a customer who finds a product sold out, or not carried, tries the substitute. It
 * holds at one machine, or everywhere if that is null.
 */
public record Substitution(
    @ProductName String product,
    @ProductName String substitute,
    double probability,
    @Nullable @MachineName String machine) {}
