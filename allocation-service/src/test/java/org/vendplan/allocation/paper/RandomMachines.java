package org.vendplan.allocation.paper;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.network.Costs;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Product;

/** Machines small enough for every layout to be tried. */
final class RandomMachines {
  private RandomMachines() {}

  /** Some products sell at a loss, some have no demand, and depths differ. */
  static Fixture fixture(Random random) {
    Fixture fixture = new Fixture();
    int products = 1 + random.nextInt(5);
    for (int i = 0; i < products; i++) {
      double price = 1 + random.nextInt(5);
      fixture.products.add(
          new Product(
              "P" + i, price, price * 1.2 * random.nextDouble(), "", 4 + random.nextInt(8), null));
      for (int j = 0; j < products; j++) {
        fixture.switching(
            "P" + i, "P" + j, i == j ? 0 : random.nextDouble() / Math.max(1, products - 1));
      }
    }
    fixture.costs = new Costs(0.05 * random.nextDouble(), 0.1, 0, 0);
    fixture.allowance = random.nextDouble();
    fixture.maxInterval = 12;
    double[] demand =
        IntStream.range(0, products)
            .mapToDouble(i -> i > 0 && random.nextInt(8) == 0 ? 0 : 0.1 + 20 * random.nextDouble())
            .toArray();
    return fixture.machine("A", 0, 0, products + random.nextInt(8), 10, demand);
  }

  static Stream<int[]> layouts(Market market) {
    return layouts(market.size(), market.machine().compartments());
  }

  private static Stream<int[]> layouts(int products, int compartments) {
    if (products == 1) {
      return Stream.of(new int[] {compartments});
    }
    return IntStream.rangeClosed(1, compartments - products + 1)
        .boxed()
        .flatMap(
            k ->
                layouts(products - 1, compartments - k)
                    .map(rest -> IntStream.concat(IntStream.of(k), Arrays.stream(rest)).toArray()));
  }
}
