package org.vendplan.domain.network;

import java.util.Map;

/**
 * What a machine in operation holds as day 1 begins.
 *
 * @param units by product
 * @param daysSinceVisit or, before its first visit, since it came into operation
 */
public record KnownStock(Map<@ProductName String, Integer> units, int daysSinceVisit) {}
