package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Plans, routes and simulates a network, and compares policies.")
final class SimulateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = "A folder, a zip of it, or a workbook.")
  private Path network;

  @Option(
      names = "--policy",
      split = ",",
      defaultValue = "profit",
      paramLabel = "POLICY",
      description = "profit, current, paper or yang. Gains are over the first.")
  private List<String> policies;

  @Option(names = "--days", paramLabel = "N", description = "Days to simulate.")
  private int days = 90;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Runs with different customers (default: 3).")
  private @Nullable Integer replications;

  @Option(names = "--seed", paramLabel = "S", description = "Chooses the random customers.")
  private long seed = 1;

  @Option(
      names = "--customers",
      paramLabel = "FILE",
      description = "Recorded customers, in place of random ones.")
  private @Nullable Path customers;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description =
          "day-first, month-first or year-first, where the customers' dates do not show it.")
  private @Nullable String dateOrder;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of the customers' file, if it is not Unicode.")
  private @Nullable String encoding;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The folder for the results.")
  private Path out;

  @Mixin private ServerOption server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    new SimulationRunner(
            network, policies, days, replications, seed, customers, dateOrder, encoding)
        .run(server, out);
    return 0;
  }
}
