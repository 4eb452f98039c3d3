package org.vendplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.vendplan.benchmarks.field.FieldBenchmark;
import org.vendplan.domain.network.Network;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;
import org.vendplan.intake.network.NetworkReader;

/** Runs the benchmark that the first argument names. */
final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws Exception {
    List<String> arguments = Arrays.stream(args).skip(1).toList();
    switch (args.length == 0 ? "" : args[0]) {
      case "plans" -> PlanningTimeBenchmark.run(arguments);
      case "simulator" -> SimulatorBenchmark.run();
      case "routes" -> VrpInstanceBenchmark.run(new BenchmarkOptions(arguments));
      case "days" -> DayRoutingBenchmark.run(new BenchmarkOptions(arguments));
      case "calendars" -> PeriodicRoutingBenchmark.run(new BenchmarkOptions(arguments));
      case "gains" -> ProfitGainBenchmark.run();
      case "service" -> ServiceLevelBenchmark.run(new BenchmarkOptions(arguments));
      case "files" -> SalesLogReadingBenchmark.run(arguments);
      case "demand" -> DemandBenchmark.run(new BenchmarkOptions(arguments));
      case "field" -> runField(new BenchmarkOptions(arguments));
      default -> {
        System.err.println("Name a benchmark; docs/benchmarks.md lists them.");
        System.exit(2);
      }
    }
  }

  private static void runField(BenchmarkOptions options) throws IOException {
    int machines = (int) options.number("machines", 60);
    Path folder = targetFolder().resolve("field");
    new FieldBenchmark((long) options.number("seed", 1), machines, 56, 84, folder).print();
  }

  /** One of the paper's networks, with 80 machines. */
  static Network exampleNetwork(DemandBand band) throws IOException {
    Path folder = Files.createDirectories(targetFolder().resolve(band.toString()));
    new PaperExampleNetwork(band, 80, 1, 1).write(folder);
    return NetworkReader.read(folder).network();
  }

  static Path targetFolder() {
    return Path.of(System.getProperty("vendplan.root"), "deploy/benchmarks/target");
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
