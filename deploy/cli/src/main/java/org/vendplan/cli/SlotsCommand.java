package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.intake.network.SlotsCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "slots",
    description =
        "Prints a network's slots as CSV, as stated or as read from its sales log or selections.")
final class SlotsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = "A folder, a zip of it, or a workbook.")
  private Path path;

  @Override
  public Integer call() throws IOException {
    Network network = InputChecks.accept(NetworkReader.readWithAllSlots(path), List.of());
    SlotsCsv.writeWithEstimates(network, System.out);
    List<String> without =
        network.machines().stream()
            .filter(machine -> !machine.hasSlots())
            .map(Machine::name)
            .toList();
    if (!without.isEmpty()) {
      Terminal.warn(
          "nothing tells the slots of "
              + FigureFormats.count(without.size(), "machine")
              + "; list them in slots.csv, or export the sales with their slots: "
              + FigureFormats.firstNames(without));
    }
    return 0;
  }
}
