package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.vendplan.domain.api.MachineStatus;
import picocli.CommandLine.Command;

@Command(
    name = "machines",
    description = "Prints an operation's layouts, estimated demand and last known stock as CSV.")
final class MachinesCommand extends OperationCommand {
  private static final String HEADER =
      "machine,product,compartments,daily_mean,stock,seen,last_visit";

  @Override
  void run(OperationClient operation) throws IOException, InterruptedException {
    operation.awaitUpToDate("Updating demand and stock");
    List<MachineStatus> machines = operation.machines();
    OperationClient.warnOfAssumedLayouts(machines);
    try (var csv = Terminal.printCsv(HEADER)) {
      for (MachineStatus machine : machines) {
        var products = new TreeSet<>(machine.layout().keySet());
        products.addAll(machine.demand().keySet());
        for (String product : products) {
          csv.row(
              machine.machine(),
              product,
              machine.layout().getOrDefault(product, 0),
              machine.demand().getOrDefault(product, 0.0),
              machine.stock().getOrDefault(product, 0),
              machine.seen(),
              Objects.toString(machine.lastVisit(), ""));
        }
      }
    }
  }
}
