package org.vendplan.domain.network;

import java.util.Set;

/**
 * What planning charges for each customer who finds a carried first choice sold out, so that
 * max_empty is kept. It is the limit's Lagrange multiplier, and nobody pays it.
 *
 * @param carried the assortment, which is settled beforehand so that dropping a product is no way
 *     out
 */
public record SoldOutPrice(double perCustomer, Set<String> carried) {}
