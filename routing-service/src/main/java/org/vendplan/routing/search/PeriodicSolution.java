package org.vendplan.routing.search;

import java.util.List;

/** The routes of each day of a repeating calendar, and each stop's pattern (0 if it is skipped). */
public record PeriodicSolution(List<List<VanRoute>> days, long[] patternOf) {}
