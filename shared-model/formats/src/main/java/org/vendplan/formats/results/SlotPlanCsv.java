package org.vendplan.formats.results;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Map;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.formats.table.CsvOutput;

/** Writes slot-plan.csv: what each slot of a planned machine holds today, and under the plan. */
public final class SlotPlanCsv {

  private SlotPlanCsv() {}

  public static void write(OutputStream out, Network network, Collection<DepotPlan> plans)
      throws IOException {
    Map<String, Machine> machines =
        network.machines().stream().collect(toMap(Machine::name, machine -> machine));
    try (var csv = new CsvOutput(out, "machine,slot,product_before,product_after")) {
      for (MachinePlan plan : PlanCsv.inNetworkOrder(network, plans)) {
        SlotLayout planned = plan.slotLayout();
        if (planned != null) {
          for (MachineSlot slot : requireNonNull(machines.get(plan.machine())).slotsOrNone()) {
            csv.row(
                plan.machine(),
                slot.code(),
                requireNonNullElse(slot.product(), ""),
                requireNonNullElse(planned.productIn(slot), ""));
          }
        }
      }
    }
  }
}
