package org.vendplan.domain.plan;

/**
 * How a machine's plan keeps to max_empty.
 *
 * @param emptyShare the share of its customers expected to find a carried first choice sold out
 * @param soldOutPrice what the plan's margins and each morning charge for such a customer
 * @param costPerDay the profit that the machine is expected to forgo for the limit
 */
public record ServiceOutlook(double emptyShare, double soldOutPrice, double costPerDay) {}
