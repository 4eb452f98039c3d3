package org.vendplan.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.vrplib.VrpInstanceReader;
import org.vendplan.formats.vrplib.VrplibSolutionWriter;

/** Gaps to the best known solutions, for each solver in the same time. It saves every solution. */
final class VrpInstanceBenchmark {
  private static final Pattern BEST_KNOWN_COST =
      Pattern.compile("(?im)^(?:Cost|COMMENT)\\s*:?\\s*(\\d[\\d.]*)\\s*$");

  private VrpInstanceBenchmark() {}

  static void run(BenchmarkOptions options) throws IOException, ReflectiveOperationException {
    Map<String, TimedVrpSolver> solvers = new LinkedHashMap<>();
    for (String name : options.text("solvers", "vendplan").split(",", -1)) {
      solvers.put(name, TimedVrpSolver.named(name, (int) options.number("threads", 1)));
    }
    String usualFolder = Benchmarks.targetFolder().resolve("solutions").toString();
    Path out = Files.createDirectories(Path.of(options.text("out", usualFolder)));
    Map<String, DoubleSummaryStatistics> gapsByFamily = new TreeMap<>();
    for (Path file : options.files(".*\\.(vrp|txt)")) {
      // Without a solution file the best known cost is the comment, and distances are exact.
      Path solution = BenchmarkOptions.withExtension(file, ".sol");
      boolean solved = Files.exists(solution);
      Matcher bestKnown = BEST_KNOWN_COST.matcher(Files.readString(solved ? solution : file));
      if (!bestKnown.find()) {
        continue;
      }
      VrpInstance instance = VrpInstanceReader.read(file.toString(), FileContent.of(file), !solved);
      String name = BenchmarkOptions.stem(file);
      String family =
          file.toString().endsWith(".txt") ? "Solomon" : name.replaceFirst("[^A-Za-z].*", "");
      double uncapped = options.number("seconds-a-stop", 0.1) * instance.stopCount();
      double seconds = Math.min(options.number("most-seconds", 120), uncapped);
      for (var entry : solvers.entrySet()) {
        String solver = entry.getKey();
        double seeds =
            solver.equals("vendplan")
                ? options.number("seeds", 3)
                : options.number("peer-seeds", 1);
        var gaps = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= seeds; seed++) {
          List<List<Integer>> routes = entry.getValue().solve(instance, seconds, seed);
          Path saved = out.resolve(name + "." + solver + "." + seed + ".sol");
          Files.writeString(saved, VrplibSolutionWriter.of(instance, routes));
          gaps.accept(
              100 * (checkedCost(instance, routes) / Double.parseDouble(bestKnown.group(1)) - 1));
        }
        System.out.printf(
            "%-14s %-9s %5.1f s   gap %.2f%%, worst seed %.2f%%%n",
            name, solver, seconds, gaps.getAverage(), gaps.getMax());
        gapsByFamily
            .computeIfAbsent(family + ", " + solver, key -> new DoubleSummaryStatistics())
            .accept(gaps.getAverage());
      }
    }
    gapsByFamily.forEach(
        (family, gaps) ->
            System.out.printf(
                "%s: mean gap %.3f%%, largest %.2f%%%n", family, gaps.getAverage(), gaps.getMax()));
    System.out.printf("Peak heap: %d MB%n", peakHeapBytes() >> 20);
  }

  private static long peakHeapBytes() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }

  /** Not a number unless the routes keep every limit and serve each customer once. */
  private static double checkedCost(VrpInstance instance, List<List<Integer>> routes) {
    List<Integer> served = routes.stream().flatMap(List::stream).sorted().toList();
    List<Integer> customers = IntStream.rangeClosed(1, instance.stopCount()).boxed().toList();
    boolean feasible = keepsLimits(instance, routes) && served.equals(customers);
    return feasible ? instance.totalDistance(routes) : Double.NaN;
  }

  /** Checks vans, capacity and time windows, with none of the search's code. */
  static boolean keepsLimits(VrpInstance instance, List<List<Integer>> routes) {
    boolean feasible = routes.size() <= instance.vans();
    for (List<Integer> route : routes) {
      double time = instance.opens()[0];
      int here = 0;
      for (int stop : Stream.concat(route.stream(), Stream.of(0)).toList()) {
        double arrival = time + instance.service()[here] + instance.distance(here, stop);
        time = Math.max(instance.opens()[stop], arrival);
        feasible &= time <= instance.closes()[stop] + 1e-6;
        here = stop;
      }
      long load = route.stream().mapToLong(stop -> instance.loads()[stop]).sum();
      feasible &= load <= instance.capacity();
    }
    return feasible;
  }
}
