package org.vendplan.allocation.planning.yang;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Product;

/** Machines small enough for every layout to be tried. */
public final class RandomMachines {
  private RandomMachines() {}

  /** Some products sell at a loss, some have no demand, and depths differ. */
  public static NetworkFixture fixture(Random random) {
    NetworkFixture fixture = new NetworkFixture();
    int products = 1 + random.nextInt(5);
    for (int i = 0; i < products; i++) {
      double price = 1 + random.nextInt(5);
      fixture.products.add(
          new Product(
              "P" + i, price, price * 1.2 * random.nextDouble(), "", 4 + random.nextInt(8), null));
      for (int j = 0; j < products; j++) {
        fixture.substitution(
            "P" + i, "P" + j, i == j ? 0 : random.nextDouble() / Math.max(1, products - 1));
      }
    }
    fixture.costs = new CostRates(0.05 * random.nextDouble(), 0.1, 0, 0);
    fixture.allowance = random.nextDouble();
    fixture.maxInterval = 12;
    double[] demand =
        IntStream.range(0, products)
            .mapToDouble(i -> i > 0 && random.nextInt(8) == 0 ? 0 : 0.1 + 20 * random.nextDouble())
            .toArray();
    return fixture.machine("A", 0, 0, products + random.nextInt(8), 10, demand);
  }

  public static Stream<int[]> layouts(MachineMarket market) {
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
