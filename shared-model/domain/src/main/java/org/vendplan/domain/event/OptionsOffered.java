package org.vendplan.domain.event;

import java.util.List;
import org.vendplan.domain.calendar.MachineGapOptions;

/** Allocation tells routing what each machine would earn for each gap between visits. */
public record OptionsOffered(PlanId id, List<MachineGapOptions> machines) implements PlanEvent {}
