package org.vendplan.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.WeeklyRhythm;
import org.vendplan.domain.plan.Policy;
import org.vendplan.intake.example.DemandBand;

/**
 * The error of estimated demand beside that of plain means, and the time that an estimate takes.
 */
final class DemandBenchmark {
  private static final int DAYS = 90;
  private static final int SEEDS = 3;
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
      ForecastBenchmark.report("steady demand", SyntheticSales.of(20, 20, 364, 0).toList(), 0);
      ForecastBenchmark.report("drifting demand", SyntheticSales.of(20, 20, 364, 0.03).toList(), 0);
      SyntheticSales.time();
    }
  }

  private static void compare(String name, Network network, Policy policy) {
    InProcessSimulation rehearsal = new InProcessSimulation(network, policy);
    PlanTimeline timeline = rehearsal.territory().timeline();
    double[] mean = new double[SOURCES.size() + 2];
    double empty = 0;
    double[] worst = new double[SOURCES.size()];
    for (int seed = 1; seed <= SEEDS; seed++) {
      SimulatedFieldReports records = new SimulatedFieldReports(rehearsal, DAYS + 1, seed);
      // Whole calendar days only, as in an export.
      LocalDate last = timeline.date(DAYS + 1);
      Map<String, Map<String, Double>> plain = new HashMap<>();
      for (ReportedFact sale : records.timedSales) {
        LocalDate day = sale.time().toLocalDate();
        if (day.isAfter(timeline.date(1)) && !day.isAfter(last)) {
          plain
              .computeIfAbsent(sale.machine(), key -> new HashMap<>())
              .merge(sale.product(), 1.0 / DAYS, Double::sum);
        }
      }
      double baseline = error(network, plain);
      mean[0] += (double) records.missed / records.customers / SEEDS;
      mean[1] += baseline / SEEDS;
      empty += records.alwaysEmpty() / SEEDS;
      List<List<ReportedFact>> first =
          List.of(
              records.timedSales,
              records.timedSales,
              records.dailySales,
              records.readings,
              List.of());
      for (int k = 0; k < SOURCES.size(); k++) {
        DemandObservations seen = new DemandObservations();
        first.get(k).forEach(seen::add);
        (k == 0 ? records.stockouts : records.visits).forEach(seen::add);
        double error =
            error(
                network,
                DemandEstimate.fromLog(seen, last, DAYS, DemandAssumptions.defaults(Map.of()))
                    .rates());
        mean[k + 2] += error / SEEDS;
        worst[k] = Math.max(worst[k], error / baseline);
      }
    }
    System.out.println(
        name
            + " ("
            + "%.0f%%".formatted(100 * empty)
            + " empty at every visit): "
            + Arrays.stream(mean)
                .mapToObj(share -> "%.1f%%".formatted(100 * share))
                .collect(Collectors.joining(" | "))
            + "; worst ratios "
            + Arrays.stream(worst).mapToObj(ratio -> "%.2f".formatted(ratio)).toList());
  }

  private static double error(Network network, Map<String, Map<String, Double>> rates) {
    double squares = 0;
    double total = 0;
    int count = 0;
    for (Machine machine : network.machines()) {
      for (Map.Entry<String, Double> truth : machine.demand().entrySet()) {
        squares +=
            Math.pow(
                rates.getOrDefault(machine.name(), Map.of()).getOrDefault(truth.getKey(), 0.0)
                    - truth.getValue(),
                2);
        total += truth.getValue();
        count++;
      }
    }
    return Math.sqrt(squares / count) / (total / count);
  }

  /** Visits that fall on a weekend move to Monday, so the gaps between them vary. */
  private static Network weekdaysOnly(Network network) {
    NetworkSettings settings = network.settings();
    WeeklyRhythm rhythm = settings.rhythm();
    return new Network(
        new NetworkSettings(
            settings.currency(),
            new WeeklyRhythm(
                rhythm.timeZone(),
                rhythm.startDate(),
                rhythm.dayStart(),
                rhythm.dayProfile(),
                rhythm.weekProfile(),
                List.of(DayOfWeek.values()).subList(0, 5)),
            settings.costs(),
            settings.stockoutAllowance(),
            settings.maxIntervalDays(),
            settings.reloadMinutes(),
            settings.speedKmh(),
            settings.detourFactor(),
            settings.giveUp(),
            null),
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
