package org.vendplan.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.domain.plan.Policy;
import org.vendplan.intake.example.DemandBand;

/** Measures the estimator's error beside that of plain means, and its speed. */
final class DemandBenchmark {
  private static final int DAYS = 90;
  private static final int SEEDS = 3;
  private static final DemandAssumptions ASSUMED = DemandAssumptions.defaults(Map.of());
  private static final List<String> SOURCES =
      List.of(
          "sales, stock-out times",
          "sales, visits",
          "daily sales, visits",
          "daily counts, visits",
          "visits alone");

  private DemandBenchmark() {}

  static void run(BenchmarkOptions options) throws IOException {
    for (Path log : options.paths()) {
      ForecastBenchmark.run(log, options);
    }
    if (options.paths().isEmpty()) {
      System.out.println(
          "RMSE of the rates, as a share of the mean rate\nsold out | sales / days | "
              + String.join(" | ", SOURCES));
      for (DemandBand band : DemandBand.values()) {
        Network network = Benchmarks.exampleNetwork(band);
        compare(band + ", yang on weekdays", weekdaysOnly(network), Policy.YANG);
        compare(band + ", paper", network, Policy.PAPER);
      }
      ForecastBenchmark.report("steady demand", SyntheticSales.ofYear(0), 0);
      ForecastBenchmark.report("drifting demand", SyntheticSales.ofYear(0.03), 0);
      EstimatorSpeedBenchmark.run();
    }
  }

  private static void compare(String name, Network network, Policy policy) {
    var simulation = new InProcessSimulation(network, policy);
    // Whole calendar days only, as in an export.
    LocalDate first = simulation.territory().timeline().date(2);
    LocalDate last = first.plusDays(DAYS - 1);
    double[] columns = new double[SOURCES.size() + 2];
    double[] worstRatios = new double[SOURCES.size()];
    double alwaysEmpty = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      var reports = new SimulatedFieldReports(simulation, DAYS + 1, seed);
      double baseline = error(network, meanSales(reports.timedSales, first, last));
      columns[0] += (double) reports.missed / reports.customers / SEEDS;
      columns[1] += baseline / SEEDS;
      alwaysEmpty += reports.shareAlwaysEmpty() / SEEDS;
      var timed = reports.timedSales;
      List<List<ReportedFact>> mainSources =
          List.of(timed, timed, reports.dailySales, reports.readings, List.of());
      for (int k = 0; k < SOURCES.size(); k++) {
        var seen = new DemandObservations();
        mainSources.get(k).forEach(seen::add);
        (k == 0 ? reports.stockouts : reports.visits).forEach(seen::add);
        var estimate = DemandEstimate.fromLog(seen, last, DAYS, ASSUMED);
        double error = error(network, estimate.rates());
        columns[k + 2] += error / SEEDS;
        worstRatios[k] = Math.max(worstRatios[k], error / baseline);
      }
    }
    var percents = Arrays.stream(columns).mapToObj(share -> "%.1f%%".formatted(100 * share));
    var ratios = Arrays.stream(worstRatios).mapToObj(ratio -> "%.2f".formatted(ratio)).toList();
    System.out.printf(
        "%s (%.0f%% empty at every visit): %s; worst ratios %s%n",
        name, 100 * alwaysEmpty, percents.collect(joining(" | ")), ratios);
  }

  private static Map<String, Map<String, Double>> meanSales(
      List<ReportedFact> sales, LocalDate first, LocalDate last) {
    Map<String, Map<String, Double>> means = new HashMap<>();
    for (ReportedFact sale : sales) {
      LocalDate day = sale.time().toLocalDate();
      if (!day.isBefore(first) && !day.isAfter(last)) {
        var rates = means.computeIfAbsent(sale.machine(), key -> new HashMap<>());
        rates.merge(sale.product(), 1.0 / DAYS, Double::sum);
      }
    }
    return means;
  }

  /** The RMSE of the rates, as a share of the mean rate. */
  private static double error(Network network, Map<String, Map<String, Double>> rates) {
    double squares = 0;
    double total = 0;
    int count = 0;
    for (Machine machine : network.machines()) {
      Map<String, Double> estimated = rates.getOrDefault(machine.name(), Map.of());
      for (Map.Entry<String, Double> truth : machine.demand().entrySet()) {
        squares += Math.pow(estimated.getOrDefault(truth.getKey(), 0.0) - truth.getValue(), 2);
        total += truth.getValue();
        count++;
      }
    }
    return Math.sqrt(squares / count) / (total / count);
  }

  /** Visits that fall on a weekend move to Monday, so the gaps between them vary. */
  private static Network weekdaysOnly(Network network) {
    WeeklyRhythm daily = network.settings().rhythm();
    List<DayOfWeek> weekdays = List.of(DayOfWeek.values()).subList(0, 5);
    var rhythm =
        new WeeklyRhythm(
            daily.timeZone(),
            daily.startDate(),
            daily.dayStart(),
            daily.dayProfile(),
            daily.weekProfile(),
            weekdays);
    return new Network(
        network.settings().withRhythm(rhythm),
        network.geographic(),
        network.depots(),
        network.machines(),
        network.products(),
        network.vehicles(),
        network.substitutions(),
        network.roads(),
        network.planograms(),
        null);
  }
}
