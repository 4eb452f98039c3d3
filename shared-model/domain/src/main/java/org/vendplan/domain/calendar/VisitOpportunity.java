package org.vendplan.domain.calendar;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A day of the calendar on which a van visits a machine, or could.
 *
 * @param day of the calendar, from 0
 * @param planned false where a van only could visit
 * @param arrival minutes since that day began
 * @param cost the marginal cost: what the day's routes cost more with the visit than without
 * @param share a planned visit's part of its van's whole cost, in money; 0 for the others
 */
@Schema(name = "Opening")
public record VisitOpportunity(
    int day, boolean planned, double arrival, double cost, double share) {}
