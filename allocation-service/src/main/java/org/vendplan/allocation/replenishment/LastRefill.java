package org.vendplan.allocation.replenishment;

/**
 * The last that is known of a machine, and when it is next due.
 *
 * @param minute when the driver left it
 * @param left the stock then, for each slot of its plan
 */
public record LastRefill(int nextDue, double minute, int[] left) {}
