package org.vendplan.benchmarks;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** Makes up large sales logs, and times their estimates. */
final class SyntheticSales {
  private static final LocalDateTime START = LocalDateTime.of(2026, 1, 5, 0, 0);
  private static final int PRODUCTS = 30;
  private static final int DAYS = 90;
  private static final int STOCK = 10;

  private SyntheticSales() {}

  /** About one sale a day of each product, whose log rate walks by {@code drift} a day. */
  static Stream<Sale> of(int machines, int products, int days, double drift) {
    return IntStream.range(0, machines * products)
        .boxed()
        .flatMap(k -> series(k / products, k % products, days, 1, drift).stream());
  }

  static void time() throws IOException {
    DemandObservations seen = new DemandObservations();
    for (int k = 0; k < 200 * PRODUCTS; k++) {
      visitWeekly(series(k / PRODUCTS, k % PRODUCTS, DAYS, 1, 0), seen);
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
    DemandObservations many = new DemandObservations();
    long rows = 0;
    for (int k = 0; k < 10_000 * PRODUCTS; k++) {
      List<Sale> sales = series(k / PRODUCTS, k % PRODUCTS, DAYS, 0.2, 0);
      sales.forEach(many::add);
      rows += sales.size();
    }
    double adding = Benchmarks.secondsSince(start);
    System.gc();
    long held = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    start = System.nanoTime();
    DemandEstimate.fromLog(
        many, START.toLocalDate().plusDays(DAYS - 1), DAYS, DemandAssumptions.defaults(Map.of()));
    System.out.printf(
        "%d sales of 10,000 machines: made and added in %.1f s, held in %d MB, estimated in %.1f"
            + " s%n",
        rows, adding, held >> 20, Benchmarks.secondsSince(start));
  }

  private static void visitWeekly(List<Sale> wanted, DemandObservations seen) {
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
      seen.add(
          new ReportedRefill(
              visit, wanted.get(0).machine(), wanted.get(0).product(), stock, STOCK - stock, 0));
    }
  }

  private static List<Sale> series(int machine, int product, int days, double mean, double drift) {
    SplittableRandom random = new SplittableRandom(machine * 1_000_003L + product);
    double rate = mean * Math.exp(0.5 * random.nextGaussian() - 0.125);
    List<Sale> sales = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      rate *= Math.exp(drift * random.nextGaussian());
      for (double at = random.nextExponential() / rate;
          at < 1;
          at += random.nextExponential() / rate) {
        sales.add(
            new Sale(
                START.plusDays(day).plusSeconds((long) (at * 86_400)),
                "m" + machine,
                "p" + product,
                1,
                null,
                ""));
      }
    }
    return sales;
  }

  private static Network network(int machines) throws IOException {
    Network example = Benchmarks.exampleNetwork(DemandBand.MID);
    Machine any = example.machines().get(0);
    List<Product> products =
        IntStream.range(0, PRODUCTS)
            .mapToObj(j -> new Product("p" + j, 2, 1, "", null, null))
            .toList();
    Map<String, Double> demand =
        products.stream().collect(Collectors.toMap(Product::name, product -> 1.0));
    return new Network(
        example.settings(),
        false,
        example.depots(),
        IntStream.range(0, machines)
            .mapToObj(
                m ->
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
                        null))
            .toList(),
        products,
        example.vehicles(),
        null,
        example.roads(),
        List.of(),
        null);
  }
}
