package org.vendplan.allocation.operation.depot;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.operation.LayoutProposal;

/** What is asked of a depot most often, kept apart from its much larger state. */
public record DepotOverview(
    List<MachineStatus> machines,
    List<LayoutProposal> proposals,
    List<String> warnings,
    @Nullable List<StockoutRisk> prospects) {
  public static final DepotOverview EMPTY =
      new DepotOverview(List.of(), List.of(), List.of(), List.of());

  private static final int MOST_WARNINGS = 20;

  /** Of the journals' warnings, the latest are kept. */
  public static DepotOverview of(DepotState state, DepotBooks books) {
    List<String> warnings = books.warnings();
    List<String> all = new ArrayList<>(state.plan().warnings());
    all.addAll(warnings.subList(Math.max(0, warnings.size() - MOST_WARNINGS), warnings.size()));
    return new DepotOverview(books.machines(), List.of(), all, books.stockoutRisks())
        .withProposalsOf(state);
  }

  public DepotOverview withProposalsOf(DepotState state) {
    return new DepotOverview(
        machines,
        state.machines().values().stream()
            .map(file -> file.layouts().proposal())
            .filter(Objects::nonNull)
            .toList(),
        warnings,
        prospects);
  }
}
