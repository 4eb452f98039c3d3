package org.vendplan.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.formats.table.CsvOutput;

/** Writes plan.csv. */
public final class PlanCsv {
  private PlanCsv() {}

  public static void write(OutputStream out, Network network, Collection<DepotPlan> plans)
      throws IOException {
    try (CsvOutput csv =
        new CsvOutput(
            out,
            List.of(
                "machine",
                "product",
                "compartments",
                "fill_to",
                "interval_days",
                "first_day",
                "note"))) {
      for (MachinePlan plan : inOrder(network, plans)) {
        for (ProductAllocation slot : plan.slots()) {
          csv.row(
              plan.machine(),
              slot.product(),
              slot.compartments(),
              slot.fillTo(),
              plan.intervalDays(),
              plan.firstDay(),
              plan.unproven() ? "unproven" : "");
        }
      }
    }
  }

  /** The machines of all depots, in the order of the network's file. */
  static List<MachinePlan> inOrder(Network network, Collection<DepotPlan> plans) {
    Map<String, MachinePlan> planned =
        plans.stream()
            .flatMap(plan -> plan.machines().stream())
            .collect(Collectors.toMap(MachinePlan::machine, plan -> plan));
    return network.machines().stream()
        .map(machine -> planned.get(machine.name()))
        .filter(Objects::nonNull)
        .toList();
  }
}
