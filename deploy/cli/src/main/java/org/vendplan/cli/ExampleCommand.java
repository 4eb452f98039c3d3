package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "example",
    description = "Writes a network like the paper's. Each depot gets its own 100 km square.")
final class ExampleCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The folder to write.")
  private Path folder;

  @Option(
      names = "--band",
      paramLabel = "BAND",
      description = "The level of demand: low, mid or high.")
  private DemandBand band = DemandBand.MID;

  @Option(names = "--machines", paramLabel = "N", description = "Machines in all.")
  private int machines = 80;

  @Option(
      names = "--depots",
      paramLabel = "N",
      description = "Depots, which share the machines equally.")
  private int depots = 1;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses places and demand.")
  private long seed = 1;

  @Option(names = "--force", description = "Replaces a network that is already in the folder.")
  private boolean force;

  @Override
  public Integer call() throws IOException {
    InputChecks.requireWithin("--machines", machines, new NumberRange(1, 1_000_000));
    InputChecks.requireWithin("--depots", depots, new NumberRange(1, machines));
    for (String name : PaperExampleNetwork.FILES) {
      if (!force && Files.exists(folder.resolve(name))) {
        String cause = "is already there; choose another folder, or replace it with --force";
        throw InputChecks.badFile(folder.resolve(name).toString(), cause);
      }
    }
    OutputFolder.prepare(folder);
    new PaperExampleNetwork(band, machines, depots, seed).write(folder);
    Terminal.print(
        "Wrote %s and %s to %s",
        FigureFormats.count(machines, "machine"), FigureFormats.count(depots, "depot"), folder);
    return 0;
  }
}
