package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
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
    SearchSettings.of(seconds, seed, threads);
    VrpInstanceReader.read(file.toString(), FileContent.of(file), unrounded);
    String query =
        "?seed="
            + seed
            + "&threads="
            + threads
            + "&unrounded="
            + unrounded
            + (seconds == null ? "" : "&seconds=" + seconds);
    try (ServerConnection client = server.connect()) {
      String job =
          client.follow(SEARCHES, client.api().upload(SEARCHES + query, file, JobStatus.class));
      try (InputStream solution = client.api().download(job + "/solution")) {
        new String(solution.readAllBytes(), UTF_8).lines().forEach(Terminal::result);
      }
    }
    return 0;
  }
}
