package org.vendplan.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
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
  private static final Pattern COST =
      Pattern.compile("(?im)^(?:Cost|COMMENT)\\s*:?\\s*(\\d[\\d.]*)\\s*$");

  private VrpInstanceBenchmark() {}

  static void run(BenchmarkOptions options) throws IOException, ReflectiveOperationException {
    List<TimedVrpSolver> solvers = solvers(options);
    Path out =
        Files.createDirectories(
            Path.of(
                options.text(
                    "out",
                    System.getProperty("vendplan.root") + "/deploy/benchmarks/target/solutions")));
    Map<String, DoubleSummaryStatistics> families = new TreeMap<>();
    for (Path file : options.files(".*\\.(vrp|txt)")) {
      // Without a solution file the best known cost is the comment, and distances are exact.
      boolean solved = Files.exists(BenchmarkOptions.beside(file, ".sol"));
      Matcher best =
          COST.matcher(Files.readString(solved ? BenchmarkOptions.beside(file, ".sol") : file));
      if (!best.find()) {
        continue;
      }
      VrpInstance instance = VrpInstanceReader.read(file.toString(), FileContent.of(file), !solved);
      String name = BenchmarkOptions.stem(file);
      double seconds =
          Math.min(
              options.number("most-seconds", 120),
              options.number("seconds-a-stop", 0.1) * instance.stopCount());
      for (TimedVrpSolver solver : solvers) {
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        int seeds =
            (int)
                (solver.name().equals("vendplan")
                    ? options.number("seeds", 3)
                    : options.number("peer-seeds", 1));
        for (int seed = 1; seed <= seeds; seed++) {
          List<List<Integer>> routes = solver.solve(instance, seconds, seed);
          Files.writeString(
              out.resolve(name + "." + solver.name() + "." + seed + ".sol"),
              VrplibSolutionWriter.of(instance, routes));
          gaps.accept(
              isFeasible(instance, routes)
                  ? 100 * (instance.totalDistance(routes) / Double.parseDouble(best.group(1)) - 1)
                  : Double.NaN);
        }
        System.out.printf(
            "%-14s %-9s %5.1f s   gap %.2f%%, worst seed %.2f%%%n",
            name, solver.name(), seconds, gaps.getAverage(), gaps.getMax());
        String family =
            file.toString().endsWith(".txt") ? "Solomon" : name.replaceFirst("[^A-Za-z].*", "");
        families
            .computeIfAbsent(family + ", " + solver.name(), key -> new DoubleSummaryStatistics())
            .accept(gaps.getAverage());
      }
    }
    families.forEach(
        (family, gaps) ->
            System.out.printf(
                "%s: mean gap %.3f%%, largest %.2f%%%n", family, gaps.getAverage(), gaps.getMax()));
    System.out.printf("Peak heap: %d MB%n", peakHeap() >> 20);
  }

  private static List<TimedVrpSolver> solvers(BenchmarkOptions options)
      throws ReflectiveOperationException {
    List<TimedVrpSolver> solvers = new ArrayList<>();
    for (String name :
        Pattern.compile(",").splitAsStream(options.text("solvers", "vendplan")).toList()) {
      solvers.add(TimedVrpSolver.named(name, (int) options.number("threads", 1)));
    }
    return solvers;
  }

  private static long peakHeap() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }

  private static boolean isFeasible(VrpInstance instance, List<List<Integer>> routes) {
    return keepsLimits(instance, routes)
        && routes.stream()
            .flatMap(List::stream)
            .sorted()
            .toList()
            .equals(IntStream.rangeClosed(1, instance.stopCount()).boxed().toList());
  }

  static boolean keepsLimits(VrpInstance instance, List<List<Integer>> routes) {
    boolean sound = routes.size() <= instance.vans();
    for (List<Integer> route : routes) {
      double time = instance.opens()[0];
      int here = 0;
      for (int stop : Stream.concat(route.stream(), Stream.of(0)).toList()) {
        time =
            Math.max(
                instance.opens()[stop],
                time + instance.service()[here] + instance.distance(here, stop));
        sound &= time <= instance.closes()[stop] + 1e-6;
        here = stop;
      }
      sound &=
          route.stream().mapToLong(stop -> instance.loads()[stop]).sum() <= instance.capacity();
    }
    return sound;
  }
}
