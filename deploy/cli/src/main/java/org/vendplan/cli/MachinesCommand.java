package org.vendplan.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.formats.table.CsvOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "machines",
    description = "Prints an operation's layouts, estimated demand and last known stock as CSV.")
final class MachinesCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NAME", description = "The operation.")
  private String name;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    OperationName.requireValid(name);
    try (ServerConnection client = server.connect()) {
      OperationClient operation = new OperationClient(client.api(), name);
      operation.settle("Updating demand and stock");
      print(client.api().get(operation.path() + "/machines", MachineStatus[].class));
    }
    return 0;
  }

  private static void print(MachineStatus... machines) throws IOException {
    try (CsvOutput csv =
        new CsvOutput(
            Terminal.out(),
            List.of(
                "machine",
                "product",
                "compartments",
                "daily_mean",
                "stock",
                "seen",
                "last_visit"))) {
      for (MachineStatus machine : machines) {
        Set<String> products = new TreeSet<>(machine.layout().keySet());
        products.addAll(machine.demand().keySet());
        products.forEach(
            product ->
                csv.row(
                    machine.machine(),
                    product,
                    machine.layout().getOrDefault(product, 0),
                    machine.demand().getOrDefault(product, 0.0),
                    machine.stock().getOrDefault(product, 0),
                    machine.seen(),
                    Objects.toString(machine.lastVisit(), "")));
      }
    }
  }
}
