package org.vendplan.demand.estimation;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;

/** Simulates machines with known demand, and keeps what they would report. */
final class SimulatedMachines {
  static final LocalDateTime START = LocalDateTime.of(2026, 1, 5, 0, 0);
  static final int DAYS = 84;
  static final int PRODUCTS = 4;

  final List<ReportedFact> sales = new ArrayList<>();
  final List<ReportedFact> stockouts = new ArrayList<>();
  final List<ReportedFact> visits = new ArrayList<>();
  final List<ReportedFact> tallies = new ArrayList<>();
  final Map<String, double[]> truth = new TreeMap<>();
  double customers;
  double missed;

  private final SplittableRandom random;

  /** Visits come two to eight days apart. Of those who miss a product, 70% try the next one. */
  SimulatedMachines(long seed, int machines, double meanRate) {
    random = new SplittableRandom(seed);
    for (int m = 0; m < machines; m++) {
      double[] rates = random.doubles(PRODUCTS, 0.4 * meanRate, 1.6 * meanRate).toArray();
      truth.put("m" + m, rates);
      run("m" + m, rates, (int) (6 * meanRate));
    }
  }

  static DemandEstimate estimate(List<List<ReportedFact>> sources) {
    DemandObservations seen = new DemandObservations();
    sources.forEach(facts -> facts.forEach(seen::add));
    return DemandEstimate.fromLog(
        seen, START.toLocalDate().plusDays(DAYS - 1), DAYS, DemandAssumptions.defaults(Map.of()));
  }

  double error(DemandEstimate estimate) {
    return error((machine, product) -> estimate.ratesAt(machine).getOrDefault(product, 0.0));
  }

  double errorOfSalesOverDays() {
    Map<String, Long> units =
        sales.stream()
            .collect(
                Collectors.groupingBy(
                    sale -> sale.machine() + sale.product(), Collectors.counting()));
    return error((machine, product) -> units.get(machine + product) / (double) DAYS);
  }

  private double error(ToDoubleBiFunction<String, String> rate) {
    return Math.sqrt(
        truth.keySet().stream()
            .flatMapToDouble(
                machine ->
                    IntStream.range(0, PRODUCTS)
                        .mapToDouble(
                            j ->
                                Math.pow(
                                    rate.applyAsDouble(machine, "p" + j) - truth.get(machine)[j],
                                    2)))
            .average()
            .orElseThrow());
  }

  private void run(String machine, double[] rates, int full) {
    int[] stock = new int[PRODUCTS];
    double total = Arrays.stream(rates).sum();
    double former = 0;
    for (double visit = 0, next; visit < DAYS; former = visit, visit = next) {
      for (int j = 0; j < PRODUCTS; j++) {
        visits.add(new ReportedRefill(at(visit), machine, "p" + j, stock[j], full - stock[j], 0));
        tallies.add(
            new AuditedSales(at(former), at(visit), machine, "p" + j, full - stock[j], null));
        stock[j] = full;
      }
      next = Math.floor(visit) + random.nextInt(2, 9) + random.nextDouble(0.3, 0.7);
      for (double time = visit + random.nextExponential() / total;
          time < Math.min(next, DAYS);
          time += random.nextExponential() / total) {
        int choice = 0;
        for (double left = random.nextDouble(total) - rates[0];
            left > 0 && choice < PRODUCTS - 1;
            left -= rates[choice]) {
          choice++;
        }
        serve(machine, stock, choice, at(time));
      }
    }
  }

  private void serve(String machine, int[] stock, int first, LocalDateTime time) {
    customers++;
    missed += stock[first] == 0 ? 1 : 0;
    int choice = stock[first] == 0 && random.nextDouble() < 0.7 ? (first + 1) % PRODUCTS : first;
    if (stock[choice] > 0) {
      sales.add(new Sale(time, machine, "p" + choice, 1, null, ""));
      if (--stock[choice] == 0) {
        stockouts.add(new ReportedStockout(time, machine, "p" + choice));
      }
    }
  }

  private static LocalDateTime at(double day) {
    return START.plusSeconds((long) (day * 86_400));
  }
}
