package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.network.Band;
import org.vendplan.formats.network.ExampleNetwork;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.table.Range;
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
  private Band band = Band.MID;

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
    Inputs.within("--machines", machines, new Range(1, 1_000_000));
    Inputs.within("--depots", depots, new Range(1, machines));
    Optional<Path> existing =
        ExampleNetwork.FILES.stream().map(folder::resolve).filter(Files::exists).findFirst();
    if (existing.isPresent() && !force) {
      throw new BadInputException(
          Problem.in(
              existing.get().toString(),
              "is already there; choose another folder, or replace it with --force"));
    }
    new ExampleNetwork(band, machines, depots, seed).write(OutputFolder.prepare(folder).path());
    Terminal.result(
        "Wrote "
            + Figures.count(machines, "machine")
            + " and "
            + Figures.count(depots, "depot")
            + " to "
            + folder);
    return 0;
  }
}
