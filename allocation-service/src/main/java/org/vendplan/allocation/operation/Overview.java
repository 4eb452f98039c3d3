package org.vendplan.allocation.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vendplan.domain.operation.MachineStatus;
import org.vendplan.domain.operation.Proposal;

/** What is asked of a depot most often, kept apart from its much larger state. */
public record Overview(
    List<MachineStatus> machines, List<Proposal> proposals, List<String> warnings) {
  public static final Overview EMPTY = new Overview(List.of(), List.of(), List.of());

  private static final int MOST_WARNINGS = 20;

  /** Takes the warnings of the journals, of which the latest are kept. */
  public static Overview of(DepotState state, List<MachineStatus> machines, List<String> warnings) {
    List<String> all = new ArrayList<>(state.plan().warnings());
    all.addAll(warnings.subList(Math.max(0, warnings.size() - MOST_WARNINGS), warnings.size()));
    return new Overview(machines, List.of(), all).withProposalsOf(state);
  }

  public Overview withProposalsOf(DepotState state) {
    return new Overview(
        machines,
        state.machines().values().stream()
            .map(file -> file.layouts().proposal())
            .filter(Objects::nonNull)
            .toList(),
        warnings);
  }
}
