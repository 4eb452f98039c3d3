package org.vendplan.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code plan} and {@code simulate} share. */
final class NetworkJobOptions {
  @Parameters(paramLabel = "NETWORK", description = "A folder, a zip of it, or a workbook.")
  Path network;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "OUT",
      description = "The folder for the results.")
  Path out;

  @Mixin ServerOption server;
}
