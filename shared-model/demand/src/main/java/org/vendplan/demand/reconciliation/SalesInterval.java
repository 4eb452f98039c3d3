package org.vendplan.demand.reconciliation;

import org.jspecify.annotations.Nullable;

/**
 * Units sold evenly from one minute to another, or at one instant where the two are equal.
 *
 * @param amount what was paid for them; null where that was not reported
 */
public record SalesInterval(double from, double to, double units, @Nullable Double amount) {}
