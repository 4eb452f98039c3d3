package org.vendplan.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;

/** Measures forecasts of each next four weeks of a sales log, made from its past alone. */
final class ForecastBenchmark {
  private static final int HORIZON = 28;
  private static final int HISTORY_DAYS = SalesLogOptions.DEFAULT_HISTORY_DAYS;
  private static final List<String> METHODS =
      List.of("estimate", "whole-history mean", "last four weeks");

  private ForecastBenchmark() {}

  /** Columns are named as {@code --time=HEADER}, and likewise for the other roles. */
  static void run(Path log, BenchmarkOptions options) throws IOException {
    Map<ColumnRole, String> headers = new EnumMap<>(ColumnRole.class);
    for (ColumnRole role : ColumnRole.values()) {
      String header = options.text(role.toString(), "");
      if (!header.isEmpty()) {
        headers.put(role, header);
      }
    }
    List<Sale> sales = new ArrayList<>();
    InputProblems problems = new InputProblems();
    var reading = new SalesLogOptions(headers, Map.of(), null, HISTORY_DAYS);
    SalesLogReader.forEach(TableSource.of(log), reading, problems, sales::add);
    problems.throwIfErrors();
    report(String.valueOf(log.getFileName()), sales, (int) options.number("offset", 0));
  }

  /** The error in four weeks' units, for each machine and product that had sold before. */
  static void report(String name, List<Sale> sales, int offset) {
    var days = sales.stream().mapToLong(ForecastBenchmark::day).summaryStatistics();
    double[] absolute = new double[METHODS.size()];
    double[] squared = new double[METHODS.size()];
    int count = 0;
    long firstOrigin = days.getMin() + 2 * HORIZON + offset;
    for (long origin = firstOrigin; origin + HORIZON <= days.getMax() + 1; origin += HORIZON) {
      DemandObservations seen = new DemandObservations();
      Map<String, Long> opened = new HashMap<>();
      for (Sale sale : sales) {
        if (day(sale) < origin) {
          seen.add(sale);
          opened.merge(sale.machine(), day(sale), Math::min);
        }
      }
      LocalDate lastDay = LocalDate.ofEpochDay(origin - 1);
      var assumed = DemandAssumptions.defaults(Map.of());
      DemandEstimate estimate = DemandEstimate.fromLog(seen, lastDay, HISTORY_DAYS, assumed);
      Map<List<String>, Double> lately = units(sales, origin - HORIZON, origin);
      Map<List<String>, Double> next = units(sales, origin, origin + HORIZON);
      for (Map.Entry<List<String>, Double> past : units(sales, days.getMin(), origin).entrySet()) {
        List<String> key = past.getKey();
        long age = origin - opened.getOrDefault(key.get(0), 0L);
        double[] rates = {
          estimate.ratesAt(key.get(0)).getOrDefault(key.get(1), 0.0),
          past.getValue() / age,
          lately.getOrDefault(key, 0.0) / Math.min(HORIZON, age)
        };
        for (int k = 0; k < rates.length; k++) {
          double error = HORIZON * rates[k] - next.getOrDefault(key, 0.0);
          absolute[k] += Math.abs(error);
          squared[k] += error * error;
        }
        count++;
      }
    }
    System.out.printf("%s, %d forecasts%n", name, count);
    for (int k = 0; k < METHODS.size(); k++) {
      System.out.printf(
          "  %-20s MAE %.2f  RMSE %.2f%n",
          METHODS.get(k), absolute[k] / count, Math.sqrt(squared[k] / count));
    }
  }

  /** By machine and product, from one epoch day up to but not including another. */
  private static Map<List<String>, Double> units(List<Sale> sales, long from, long to) {
    return sales.stream()
        .filter(sale -> day(sale) >= from && day(sale) < to)
        .collect(
            groupingBy(
                sale -> List.of(sale.machine(), sale.product()), summingDouble(Sale::units)));
  }

  private static long day(Sale sale) {
    return sale.time().toLocalDate().toEpochDay();
  }
}
