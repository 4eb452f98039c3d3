package org.vendplan.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.formats.table.CsvOutput;

/** Writes plan.csv: a row for each product of each machine. */
public final class PlanCsv {
  private static final String HEADER =
      "machine,product,compartments,fill_to,interval_days,first_day,note";

  private PlanCsv() {}

  public static void write(OutputStream out, Network network, Collection<DepotPlan> plans)
      throws IOException {
    try (var csv = new CsvOutput(out, HEADER)) {
      for (MachinePlan plan : inNetworkOrder(network, plans)) {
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

  /** The plans of all depots' machines, in the order of machines.csv. */
  static List<MachinePlan> inNetworkOrder(Network network, Collection<DepotPlan> plans) {
    Map<String, MachinePlan> byMachine = new HashMap<>();
    plans.forEach(depot -> depot.machines().forEach(plan -> byMachine.put(plan.machine(), plan)));
    return network.machines().stream()
        .map(machine -> byMachine.get(machine.name()))
        .filter(Objects::nonNull)
        .toList();
  }
}
