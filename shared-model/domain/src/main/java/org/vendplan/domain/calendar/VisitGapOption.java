package org.vendplan.domain.calendar;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A possible gap from one visit to a machine to the next, valued at the best layout for it.
 *
 * @param from the weekday of the first visit, where day 1 of the plan is 0
 * @param margin money over the gap: revenue less purchase, operating, holding and waste
 * @param load the units to pack for the second visit
 * @param slope with {@code bend}, the margin that δ more days of demand add: slope·δ − bend·δ²
 */
@Schema(name = "GapOption")
public record VisitGapOption(
    int from, int days, double margin, int load, double slope, double bend) {}
