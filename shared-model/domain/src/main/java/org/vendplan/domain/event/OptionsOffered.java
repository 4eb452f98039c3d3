package org.vendplan.domain.event;

import java.util.List;
import org.vendplan.domain.calendar.MachineGapOptions;

/** What each machine of a depot would earn for each gap between visits. */
public record OptionsOffered(PlanId id, List<MachineGapOptions> machines) implements PlanEvent {}
