package org.vendplan.allocation.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.operation.MachineStatus;
import org.vendplan.domain.operation.Proposal;

/** What is asked of a depot most often, kept apart from its much larger state. */
public record Overview(
    List<MachineStatus> machines,
    List<Proposal> proposals,
    List<String> warnings,
    @Nullable List<Prospect> prospects) {
  public static final Overview EMPTY = new Overview(List.of(), List.of(), List.of(), List.of());

  private static final int MOST_WARNINGS = 20;

  /** Of the journals' warnings, the latest are kept. */
  public static Overview of(DepotState state, Books books) {
    List<String> warnings = books.warnings();
    List<String> all = new ArrayList<>(state.plan().warnings());
    all.addAll(warnings.subList(Math.max(0, warnings.size() - MOST_WARNINGS), warnings.size()));
    return new Overview(books.machines(), List.of(), all, books.prospects()).withProposalsOf(state);
  }

  public Overview withProposalsOf(DepotState state) {
    return new Overview(
        machines,
        state.machines().values().stream()
            .map(file -> file.layouts().proposal())
            .filter(Objects::nonNull)
            .toList(),
        warnings,
        prospects);
  }
}
