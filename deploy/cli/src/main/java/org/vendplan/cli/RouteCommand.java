package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.vrplib.VrpInstanceReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "route",
    description = "Solves a VRPLIB or Solomon file, and prints a VRPLIB solution.")
final class RouteCommand implements Callable<Integer> {
  private static final String SEARCHES = "/routing/v1/searches";

  @Parameters(paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "Searches this long. Without it, a fixed amount of work gives an answer that repeats.")
  private @Nullable Double seconds;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the random numbers.")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Searches side by side, which share their best.")
  private int threads = 1;

  @Option(names = "--unrounded", description = "Uses exact distances, as the CMT instances do.")
  private boolean unrounded;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    // These two only check the input, before any service is started.
    SearchSettings.of(seconds, seed, threads);
    VrpInstanceReader.read(file.toString(), FileContent.of(file), unrounded);
    var query = new QueryString().add("seed", seed).add("threads", threads);
    query.add("unrounded", unrounded).add("seconds", seconds);
    try (ServerConnection connection = server.connect()) {
      JobStatus started = connection.rest.upload(SEARCHES + query, file, JobStatus.class);
      String job = connection.track(SEARCHES, started);
      connection.awaitWithProgress(job);
      Files.readAllLines(connection.rest.download(job + "/solution")).forEach(Terminal::print);
    }
    return 0;
  }
}
