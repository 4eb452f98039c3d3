package org.vendplan.benchmarks;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.vendplan.demand.fact.Sale;

/** Makes up Poisson sales of machines "m0", "m1", … and products "p0", "p1", …. */
final class SyntheticSales {
  static final LocalDateTime START = LocalDateTime.of(2026, 1, 5, 0, 0);

  private SyntheticSales() {}

  /** A year of 20 machines with 20 products, each of which sells about once a day. */
  static List<Sale> ofYear(double drift) {
    List<Sale> sales = new ArrayList<>();
    IntStream.range(0, 20 * 20).forEach(k -> sales.addAll(series(k / 20, k % 20, 364, 1, drift)));
    return sales;
  }

  /** The rate is lognormal about the mean, and its logarithm walks by {@code drift} a day. */
  static List<Sale> series(int machine, int product, int days, double mean, double drift) {
    var random = new SplittableRandom(machine * 1_000_003L + product);
    double rate = mean * Math.exp(0.5 * random.nextGaussian() - 0.125);
    List<Sale> sales = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      rate *= Math.exp(drift * random.nextGaussian());
      double at = random.nextExponential() / rate;
      for (; at < 1; at += random.nextExponential() / rate) {
        LocalDateTime time = START.plusDays(day).plusSeconds((long) (at * 86_400));
        sales.add(new Sale(time, "m" + machine, "p" + product, 1, null, ""));
      }
    }
    return sales;
  }
}
