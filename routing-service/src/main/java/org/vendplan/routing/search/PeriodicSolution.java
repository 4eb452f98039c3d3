package org.vendplan.routing.search;

import java.util.List;

/**
 * The routes of each day of a repeating calendar.
 *
 * @param patterns by stop; 0 for one that is never visited
 * @param cost of the routes, less the patterns' values
 */
public record PeriodicSolution(
    List<List<RoutingSolution.Round>> days, long[] patterns, double cost) {}
