package org.vendplan.domain.demand;

/**
 * The units sold from one minute to another.
 *
 * @param ranOut whether the stock ended at an unknown time within it, so that demand was this or
 *     more
 */
record Batch(double from, double to, double units, boolean ranOut) {}
