package org.vendplan.domain.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a simulated driver reports of a machine that was on the route.
 *
 * @param minute when it was filled, since day 1 began; null if the van ran empty first
 * @param left the units in stock as the driver left, by product
 */
public record VisitReport(String machine, @Nullable Double minute, Map<String, Integer> left) {}
