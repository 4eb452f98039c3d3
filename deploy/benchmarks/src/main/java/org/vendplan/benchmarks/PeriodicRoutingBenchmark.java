package org.vendplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.routing.instance.VrpInstanceSolver;
import org.vendplan.routing.search.PeriodicSearch;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.SearchBudget;
import org.vendplan.routing.search.VisitPatterns;

/** The calendar search on the periodic instances of Cordeau, Gendreau and Laporte (1997). */
final class PeriodicRoutingBenchmark {
  private PeriodicRoutingBenchmark() {}

  /** Each stop's allowed sets of days, all worth the same. */
  private record ListedVisitPatterns(int days, List<long[]> allowed, int[] loads)
      implements VisitPatterns {
    @Override
    public long best(int stop, double[] costs) {
      long best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (long pattern : allowed.get(stop)) {
        double cost = 0;
        for (long rest = pattern; rest != 0; rest &= rest - 1) {
          cost += costs[Long.numberOfTrailingZeros(rest)];
        }
        if (cost < least) {
          least = cost;
          best = pattern;
        }
      }
      return best;
    }

    @Override
    public double value(int stop, long pattern) {
      return 0;
    }

    @Override
    public int load(int stop, long pattern, int day) {
      return loads[stop];
    }

    @Override
    public boolean isOpen(int day) {
      return true;
    }
  }

  static void run(BenchmarkOptions options) throws IOException {
    for (Path known : options.files(".*\\.res")) {
      List<double[]> rows = numbers(BenchmarkOptions.beside(known, ".txt"));
      int days = (int) rows.get(0)[3];
      List<double[]> places = rows.subList(1 + days, 2 + days + (int) rows.get(0)[2]);
      double[] closes = new double[places.size()];
      Arrays.fill(closes, rows.get(1)[0] > 0 ? rows.get(1)[0] : VrpInstance.NO_DEADLINE);
      VrpInstance instance =
          new VrpInstance(
              column(places, 1),
              column(places, 2),
              new double[0][],
              VrpInstance.DistanceRounding.NONE,
              places.stream().mapToInt(place -> (int) place[4]).toArray(),
              column(places, 3),
              new double[places.size()],
              closes,
              (int) rows.get(1)[1],
              (int) rows.get(0)[1]);
      // The file's highest bit is the first day.
      ListedVisitPatterns patterns =
          new ListedVisitPatterns(
              days,
              places.stream()
                  .map(
                      place ->
                          Arrays.stream(place)
                              .skip(7)
                              .mapToLong(code -> Long.reverse((long) code) >>> (Long.SIZE - days))
                              .toArray())
                  .toList(),
              instance.loads());
      RoutingProblem problem = VrpInstanceSolver.problem(instance);
      double cost =
          checkedCost(
              instance,
              patterns,
              PeriodicSearch.solve(
                  problem, patterns, SearchBudget.seconds(options.number("seconds", 60)), 1));
      double reference = numbers(known).get(0)[0];
      System.out.printf(
          "%s: %.2f against %.2f, gap %+.2f%%%n",
          BenchmarkOptions.stem(known), cost, reference, 100 * (cost / reference - 1));
    }
  }

  /** Not a number unless every stop has an allowed pattern, and every day keeps to its vans. */
  private static double checkedCost(
      VrpInstance instance, ListedVisitPatterns patterns, PeriodicSolution found) {
    long[] visited = new long[instance.stopCount() + 1];
    double cost = 0;
    for (int day = 0; day < patterns.days(); day++) {
      List<List<Integer>> routes =
          found.days().get(day).stream().flatMap(round -> round.trips().stream()).toList();
      cost +=
          VrpInstanceBenchmark.keepsLimits(instance, routes)
              ? instance.totalDistance(routes)
              : Double.NaN;
      for (int stop : routes.stream().flatMap(List::stream).toList()) {
        visited[stop] += 1L << day;
      }
    }
    return IntStream.rangeClosed(1, instance.stopCount())
            .allMatch(
                stop ->
                    Arrays.stream(patterns.allowed().get(stop))
                        .anyMatch(pattern -> pattern == visited[stop]))
        ? cost
        : Double.NaN;
  }

  private static List<double[]> numbers(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank())
        .map(
            line ->
                Pattern.compile("\\s+")
                    .splitAsStream(line.strip())
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }

  private static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }
}
