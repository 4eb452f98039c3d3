package org.vendplan.benchmarks;

import static java.util.stream.Collectors.toMap;
import static org.vendplan.benchmarks.SyntheticSales.START;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.estimation.NetworkDemandUpdater;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.intake.example.DemandBand;

/** Times the estimate of demand for a depot with stock-outs, and for a very large sales log. */
final class EstimatorSpeedBenchmark {
  private static final int PRODUCTS = 30;
  private static final int DAYS = 90;
  private static final int STOCK = 10;

  private EstimatorSpeedBenchmark() {}

  static void run() throws IOException {
    var seen = new DemandObservations();
    for (int k = 0; k < 200 * PRODUCTS; k++) {
      sellWithWeeklyRefills(SyntheticSales.series(k / PRODUCTS, k % PRODUCTS, DAYS, 1, 0), seen);
    }
    Network stated = network(200);
    double[] seconds = new double[5];
    for (int round = 0; round < seconds.length; round++) {
      long start = System.nanoTime();
      NetworkDemandUpdater.update(stated, seen, START.plusDays(DAYS));
      seconds[round] = Benchmarks.secondsSince(start);
    }
    System.out.printf(
        "200 machines with stock-outs: %.2f s at first, %.2f s at best%n",
        seconds[0], Arrays.stream(seconds).min().orElseThrow());

    long start = System.nanoTime();
    var log = new DemandObservations();
    long rows = 0;
    for (int k = 0; k < 10_000 * PRODUCTS; k++) {
      List<Sale> sales = SyntheticSales.series(k / PRODUCTS, k % PRODUCTS, DAYS, 0.2, 0);
      sales.forEach(log::add);
      rows += sales.size();
    }
    double adding = Benchmarks.secondsSince(start);
    System.gc();
    long held = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    start = System.nanoTime();
    LocalDate lastDay = START.toLocalDate().plusDays(DAYS - 1);
    DemandEstimate.fromLog(log, lastDay, DAYS, DemandAssumptions.defaults(Map.of()));
    System.out.printf(
        "%d sales of 10,000 machines: made and added in %.1f s, held in %d MB, estimated in %.1f"
            + " s%n",
        rows, adding, held >> 20, Benchmarks.secondsSince(start));
  }

  private static void sellWithWeeklyRefills(List<Sale> wanted, DemandObservations seen) {
    int next = 0;
    for (int day = 7; day < DAYS + 7 && !wanted.isEmpty(); day += 7) {
      LocalDateTime visit = START.plusDays(day).plusMinutes(500);
      int stock = STOCK;
      for (; next < wanted.size() && wanted.get(next).time().isBefore(visit); next++) {
        if (stock > 0) {
          stock--;
          seen.add(wanted.get(next));
        }
      }
      Sale any = wanted.get(0);
      seen.add(new ReportedRefill(visit, any.machine(), any.product(), stock, STOCK - stock, 0));
    }
  }

  private static Network network(int size) throws IOException {
    Network example = Benchmarks.exampleNetwork(DemandBand.MID);
    List<Product> products = new ArrayList<>();
    IntStream.range(0, PRODUCTS)
        .forEach(j -> products.add(new Product("p" + j, 2, 1, "", null, null)));
    Map<String, Double> demand = products.stream().collect(toMap(Product::name, product -> 1.0));
    Machine any = example.machines().get(0);
    List<Machine> machines = new ArrayList<>();
    for (int m = 0; m < size; m++) {
      machines.add(
          new Machine(
              "m" + m,
              any.place(),
              any.depot(),
              PRODUCTS,
              STOCK,
              0,
              any.open(),
              false,
              demand,
              null));
    }
    return new Network(
        example.settings(),
        false,
        example.depots(),
        machines,
        products,
        example.vehicles(),
        null,
        example.roads(),
        List.of(),
        null);
  }
}
