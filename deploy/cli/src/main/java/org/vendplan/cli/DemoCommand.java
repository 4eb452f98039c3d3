package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Compares the policies on the paper's mid network, and writes the report.")
final class DemoCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "OUT",
      description = "The folder for the results and the network.")
  private Path out = Path.of("vendplan-demo");

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path network = OutputFolder.prepare(out.resolve("demo-network")).path();
    new PaperExampleNetwork(DemandBand.MID, 80, 1, 1).write(network);
    new SimulateCommand().simulate(network, List.of("yang", "paper", "profit"), out, server);
    return 0;
  }
}
