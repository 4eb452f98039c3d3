package org.vendplan.domain.calendar;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A possible gap between two visits to a machine, with the best layout for it.
 *
 * @param from the day of the week of the first visit, where day 1 of the plan is 0
 * @param margin revenue less purchase, operating, holding and waste
 * @param load the units to pack for the second visit
 * @param slope with {@code bend}, what δ more days of demand add: slope·δ − bend·δ²
 */
@Schema(name = "GapOption")
public record VisitGapOption(
    int from, int days, double margin, int load, double slope, double bend) {}
