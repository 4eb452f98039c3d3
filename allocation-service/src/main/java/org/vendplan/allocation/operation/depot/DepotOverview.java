package org.vendplan.allocation.operation.depot;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.operation.LayoutProposal;

/** What is asked of a depot most often, stored apart from its much larger state. */
public record DepotOverview(
    List<MachineStatus> machines,
    List<LayoutProposal> proposals,
    List<String> warnings,
    @JsonProperty("prospects") @Nullable List<StockoutRisk> risks) {
  public static final DepotOverview EMPTY =
      new DepotOverview(List.of(), List.of(), List.of(), List.of());

  private static final int MOST_WARNINGS = 20;

  /** Of the journals' warnings, the latest are kept. */
  public static DepotOverview of(DepotPlanState state, DepotBookingResult books) {
    List<String> warnings = books.warnings();
    List<String> all = new ArrayList<>(state.plan().warnings());
    all.addAll(warnings.subList(Math.max(0, warnings.size() - MOST_WARNINGS), warnings.size()));
    return new DepotOverview(books.machines(), state.proposals(), all, books.stockoutRisks());
  }

  public DepotOverview withProposalsOf(DepotPlanState state) {
    return new DepotOverview(machines, state.proposals(), warnings, risks);
  }

  /** For each of its machines; one that has not been assessed has no risk and no next visit. */
  public Map<String, StockoutRisk> risksByMachine() {
    Map<String, StockoutRisk> byMachine = new HashMap<>();
    for (MachineStatus status : machines) {
      byMachine.put(status.machine(), new StockoutRisk(status.machine(), null, 0, null));
    }
    requireNonNullElse(risks, List.<StockoutRisk>of())
        .forEach(risk -> byMachine.put(risk.machine(), risk));
    return byMachine;
  }
}
