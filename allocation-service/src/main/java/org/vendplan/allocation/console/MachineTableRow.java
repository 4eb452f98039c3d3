package org.vendplan.allocation.console;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.StockoutRisk;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.operation.LayoutProposal;

/**
 * A machine in the network's table.
 *
 * @param demand in units a day
 */
public record MachineTableRow(
    String name,
    String depot,
    double demand,
    int stock,
    StockoutRisk outlook,
    @Nullable LayoutProposal proposal) {
  private static final double MIDDLE_RISK = 0.15;
  private static final double HIGH_RISK = 0.35;

  static List<MachineTableRow> of(List<DepotOverview> depots) {
    List<MachineTableRow> rows = new ArrayList<>();
    for (DepotOverview depot : depots) {
      Map<String, StockoutRisk> risks = depot.risksByMachine();
      Map<String, LayoutProposal> proposals = new HashMap<>();
      depot.proposals().forEach(proposal -> proposals.put(proposal.machine(), proposal));
      for (MachineStatus machine : depot.machines()) {
        String name = machine.machine();
        double demand = machine.demand().values().stream().mapToDouble(Double::doubleValue).sum();
        int stock = machine.stock().values().stream().mapToInt(Integer::intValue).sum();
        StockoutRisk risk = requireNonNull(risks.get(name));
        rows.add(
            new MachineTableRow(name, machine.depot(), demand, stock, risk, proposals.get(name)));
      }
    }
    return rows;
  }

  /** 0 is low, and 2 high. */
  public int riskBand() {
    return (outlook.risk() >= MIDDLE_RISK ? 1 : 0) + (outlook.risk() >= HIGH_RISK ? 1 : 0);
  }

  /** The daily gain of a proposal that waits for an answer. */
  public double gain() {
    return proposal == null || proposal.accepted() ? 0 : proposal.gainPerDay();
  }
}
