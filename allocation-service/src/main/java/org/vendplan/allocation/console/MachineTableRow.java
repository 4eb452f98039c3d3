package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.StockoutRisk;
import org.vendplan.domain.operation.LayoutProposal;

/** A machine in the network's table. */
public record MachineTableRow(
    String name,
    String depot,
    double demand,
    int stock,
    StockoutRisk prospect,
    @Nullable LayoutProposal proposal) {
  private static final double MIDDLE_RISK = 0.15;
  private static final double HIGH_RISK = 0.35;

  static List<MachineTableRow> of(DepotOverview overview) {
    Map<String, StockoutRisk> prospects =
        requireNonNullElse(overview.prospects(), List.<StockoutRisk>of()).stream()
            .collect(Collectors.toMap(StockoutRisk::machine, own -> own));
    Map<String, LayoutProposal> proposals =
        overview.proposals().stream()
            .collect(Collectors.toMap(LayoutProposal::machine, own -> own));
    return overview.machines().stream()
        .map(
            machine ->
                new MachineTableRow(
                    machine.machine(),
                    machine.depot(),
                    machine.demand().values().stream().mapToDouble(Double::doubleValue).sum(),
                    machine.stock().values().stream().mapToInt(Integer::intValue).sum(),
                    prospects.getOrDefault(
                        machine.machine(), new StockoutRisk(machine.machine(), null, 0, null)),
                    proposals.get(machine.machine())))
        .toList();
  }

  /** 0 is low, and 2 high. */
  public int riskBand() {
    return (prospect.risk() >= MIDDLE_RISK ? 1 : 0) + (prospect.risk() >= HIGH_RISK ? 1 : 0);
  }

  /** Of a proposal that waits for an answer. */
  public double gain() {
    return proposal == null || proposal.accepted() ? 0 : proposal.gainPerDay();
  }
}
