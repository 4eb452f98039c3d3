package org.vendplan.domain.event;

import java.util.List;
import org.vendplan.domain.plan.Refill;
import org.vendplan.domain.plan.Round;

/**
 * The machines to refill on a day; there may be none.
 *
 * @param rounds the day's usual routes, where the plan has a calendar
 */
public record MachinesDue(Trial trial, int day, List<Refill> refills, List<Round> rounds)
    implements TrialEvent {}
