package org.vendplan.domain.route;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a driver says of a machine that was on the route.
 *
 * @param minute when it was filled, counted from the beginning of day 1; null if the van ran empty
 *     first
 * @param left the stock that the driver left, by product
 */
public record VisitReport(String machine, @Nullable Double minute, Map<String, Integer> left) {}
