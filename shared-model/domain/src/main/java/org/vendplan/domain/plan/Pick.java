package org.vendplan.domain.plan;

/**
 * A line of a pick list.
 *
 * @param stock what the machine is known or expected to hold as the shift begins
 */
public record Pick(String product, double stock, int packed, int fillTo) {}
