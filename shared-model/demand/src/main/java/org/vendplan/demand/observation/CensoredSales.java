package org.vendplan.demand.observation;

/**
 * The units sold from one minute to another.
 *
 * @param ranOut whether the stock ended at an unknown time within it, so that demand was this or
 *     more
 */
record CensoredSales(double from, double to, double units, boolean ranOut) {}
