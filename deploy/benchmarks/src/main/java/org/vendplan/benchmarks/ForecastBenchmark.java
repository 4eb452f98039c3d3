package org.vendplan.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.forecast.OutlookForecaster;
import org.vendplan.demand.forecast.SalesOutlook;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** Measures forecasts of each next four weeks of a sales log, made from its past alone. */
final class ForecastBenchmark {
  private static final int HORIZON = 28;
  private static final int HISTORY_DAYS = SalesLogOptions.DEFAULT_HISTORY_DAYS;
  private static final List<String> METHODS =
      List.of("forecast", "last 4 weeks", "last 13 weeks", "smoothing, 0.2", "smoothing, 0.3");
  private static final int QUARTER = 91;

  private ForecastBenchmark() {}

  /** Columns are named as {@code --time=HEADER}, and likewise for the other roles. */
  static void run(Path log, BenchmarkOptions options) throws IOException {
    Map<String, String> headers = new HashMap<>();
    for (ColumnRole role : ColumnRole.values()) {
      String header = options.text(role.toString(), "");
      if (!header.isEmpty()) {
        headers.put(role.toString(), header);
      }
    }
    List<Sale> sales = new ArrayList<>();
    InputProblems problems = new InputProblems();
    var reading =
        SalesLogOptions.of(
            new SalesLogChoices(headers, Map.of(), Map.of(), Map.of()), HISTORY_DAYS, null);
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
    int intervals = 0;
    int held = 0;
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
      var outlooks = OutlookForecaster.forecast(seen, lastDay, HISTORY_DAYS, estimate);
      Map<List<String>, Double> quarter = units(sales, origin - QUARTER, origin);
      var weeks = weeklyUnits(sales, days.getMin(), origin);
      Map<List<String>, Double> next = units(sales, origin, origin + HORIZON);
      for (List<String> key : units(sales, days.getMin(), origin).keySet()) {
        long age = origin - opened.getOrDefault(key.get(0), 0L);
        SalesOutlook outlook =
            outlooks.getOrDefault(key.get(0), Map.of()).getOrDefault(key.get(1), SalesOutlook.NONE);
        double[] weekly =
            weeks.stream()
                .limit(Math.max(1, age / 7))
                .mapToDouble(week -> week.getOrDefault(key, 0.0))
                .toArray();
        double[] rates = {
          outlook.dailyMean(),
          lately.getOrDefault(key, 0.0) / Math.min(HORIZON, age),
          quarter.getOrDefault(key, 0.0) / Math.min(QUARTER, age),
          smoothed(weekly, 0.2) / 7,
          smoothed(weekly, 0.3) / 7
        };
        if (outlook.dailyMean() > 0) {
          double outcome = next.getOrDefault(key, 0.0);
          intervals++;
          held += outlook.low() <= outcome && outcome <= outlook.high() ? 1 : 0;
        }
        for (int k = 0; k < rates.length; k++) {
          double error = HORIZON * rates[k] - next.getOrDefault(key, 0.0);
          absolute[k] += Math.abs(error);
          squared[k] += error * error;
        }
        count++;
      }
    }
    System.out.printf(
        "%s, %d forecasts; 80%% intervals hold %.0f%%%n", name, count, 100.0 * held / intervals);
    printErrors(absolute, squared, count);
  }

  private static void printErrors(double[] absolute, double[] squared, int count) {
    for (int k = 0; k < METHODS.size(); k++) {
      System.out.printf(
          "  %-20s MAE %.2f  RMSE %.2f%n",
          METHODS.get(k), absolute[k] / count, Math.sqrt(squared[k] / count));
    }
  }

  /** The whole weeks before an origin, the latest first. */
  private static List<Map<List<String>, Double>> weeklyUnits(
      List<Sale> sales, long firstDay, long origin) {
    List<Map<List<String>, Double>> weeks = new ArrayList<>();
    for (long end = origin; end - 7 >= firstDay; end -= 7) {
      weeks.add(units(sales, end - 7, end));
    }
    return weeks;
  }

  /** Takes the latest week first, and starts from the mean of the earliest four. */
  private static double smoothed(double[] weeks, double weight) {
    double level = Arrays.stream(weeks).skip(Math.max(0, weeks.length - 4)).average().orElse(0);
    for (int week = weeks.length - 1; week >= 0; week--) {
      level += weight * (weeks[week] - level);
    }
    return level;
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
