package org.vendplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.routing.instance.VrpInstanceSolver;
import org.vendplan.routing.search.PeriodicSearch;
import org.vendplan.routing.search.PeriodicSolution;
import org.vendplan.routing.search.SearchBudget;
import org.vendplan.routing.search.VanRoute;
import org.vendplan.routing.search.VisitPatterns;

/** The calendar search on the periodic instances of Cordeau, Gendreau and Laporte (1997). */
final class PeriodicRoutingBenchmark {
  private PeriodicRoutingBenchmark() {}

  /** Each stop's allowed sets of days, all worth the same. */
  private record ListedVisitPatterns(int days, List<long[]> allowed, int[] loads)
      implements VisitPatterns {
    @Override
    public long best(int stop, double[] visitCosts) {
      long best = 0;
      double leastCost = Double.POSITIVE_INFINITY;
      for (long pattern : allowed.get(stop)) {
        double cost = 0;
        for (long rest = pattern; rest != 0; rest &= rest - 1) {
          cost += visitCosts[Long.numberOfTrailingZeros(rest)];
        }
        if (cost < leastCost) {
          leastCost = cost;
          best = pattern;
        }
      }
      return best;
    }

    @Override
    public double margin(int stop, long pattern) {
      return 0;
    }

    @Override
    public int load(int stop, long pattern, int day) {
      return loads[stop];
    }

    @Override
    public boolean isWorkday(int day) {
      return true;
    }
  }

  static void run(BenchmarkOptions options) throws IOException {
    for (Path bestKnown : options.files(".*\\.res")) {
      // The rows: (type, vans, stops, days), (duration, capacity) for each day, then the places.
      List<double[]> rows = readNumbers(BenchmarkOptions.withExtension(bestKnown, ".txt"));
      int days = (int) rows.get(0)[3];
      List<double[]> places = rows.subList(1 + days, 2 + days + (int) rows.get(0)[2]);
      VrpInstance instance = toInstance(places, (int) rows.get(0)[1], rows.get(1));
      List<long[]> allowed = places.stream().map(place -> allowedPatterns(place, days)).toList();
      var patterns = new ListedVisitPatterns(days, allowed, instance.loads());
      SearchBudget budget = SearchBudget.seconds(options.number("seconds", 60));
      var search = new PeriodicSearch(VrpInstanceSolver.problem(instance), patterns, 1);
      double cost = checkedCost(instance, allowed, search.solve(budget));
      double reference = readNumbers(bestKnown).get(0)[0];
      System.out.printf(
          "%s: %.2f against %.2f, gap %+.2f%%%n",
          BenchmarkOptions.stem(bestKnown), cost, reference, 100 * (cost / reference - 1));
    }
  }

  /** A place is (number, x, y, service time, load, visits, pattern count, patterns...). */
  private static VrpInstance toInstance(List<double[]> places, int vans, double[] dayLimits) {
    double[] closes = new double[places.size()];
    Arrays.fill(closes, dayLimits[0] > 0 ? dayLimits[0] : VrpInstance.NO_DEADLINE);
    return new VrpInstance(
        places.stream().mapToDouble(place -> place[1]).toArray(),
        places.stream().mapToDouble(place -> place[2]).toArray(),
        new double[0][],
        VrpInstance.DistanceRounding.NONE,
        places.stream().mapToInt(place -> (int) place[4]).toArray(),
        places.stream().mapToDouble(place -> place[3]).toArray(),
        new double[places.size()],
        closes,
        (int) dayLimits[1],
        vans);
  }

  /** In the file, the highest bit is the first day. */
  private static long[] allowedPatterns(double[] place, int days) {
    var codes = Arrays.stream(place).skip(7);
    return codes.mapToLong(code -> Long.reverse((long) code) >>> (Long.SIZE - days)).toArray();
  }

  /** Not a number unless every stop has an allowed pattern, and every day keeps to its vans. */
  private static double checkedCost(
      VrpInstance instance, List<long[]> allowed, PeriodicSolution found) {
    long[] patternOf = new long[instance.stopCount() + 1];
    double cost = 0;
    boolean feasible = true;
    for (int day = 0; day < found.days().size(); day++) {
      List<List<Integer>> routes = found.days().get(day).stream().map(VanRoute::stops).toList();
      cost += instance.totalDistance(routes);
      feasible &= VrpInstanceBenchmark.keepsLimits(instance, routes);
      for (int stop : routes.stream().flatMap(List::stream).toList()) {
        patternOf[stop] += 1L << day;
      }
    }
    for (int stop = 1; stop < patternOf.length; stop++) {
      feasible &= Arrays.stream(allowed.get(stop)).boxed().toList().contains(patternOf[stop]);
    }
    return feasible ? cost : Double.NaN;
  }

  private static List<double[]> readNumbers(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank())
        .map(line -> Arrays.stream(line.strip().split("\\s+")))
        .map(words -> words.mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
