package org.vendplan.domain.event;

import java.util.List;
import org.vendplan.domain.plan.Refill;

/** The machines to refill on a day; there may be none. */
public record MachinesDue(Trial trial, int day, List<Refill> refills) implements TrialEvent {}
