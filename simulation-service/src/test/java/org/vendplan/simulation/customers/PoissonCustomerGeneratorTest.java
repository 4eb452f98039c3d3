package org.vendplan.simulation.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Season;

class PoissonCustomerGeneratorTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .product("soda", 2, 1)
          .substitution("cola", "soda", 0.3);

  private List<double[]> draw(int machine, long seed, int replication, int day) {
    CustomerArrivals arrivals = new CustomerArrivals();
    new PoissonCustomerGenerator(fixture.territory())
        .customersOn(seed, replication, day)
        .addArrivals(machine, arrivals);
    return IntStream.range(0, arrivals.size())
        .mapToObj(
            i ->
                new double[] {
                  arrivals.minute(i), arrivals.firstChoice(i), arrivals.secondChoice(i)
                })
        .toList();
  }

  @Test
  void followsTheRatesProfilesAndShares() {
    fixture.dayProfile = List.of(0.0, 0.8, 0.2);
    fixture.weekProfile = List.of(2.0, 0.0, 1.0, 1.0, 1.0, 1.0, 1.0);
    fixture.machine("A", 0, 0, 3, 9, 30_000, 10_000, 0);

    List<double[]> monday = draw(0, 1, 1, 1);

    assertThat(monday.stream().filter(c -> c[0] < 480).count())
        .isCloseTo(64_000L, withinPercentage(1.5));
    assertThat(monday.stream().filter(c -> c[1] == 0).count())
        .isCloseTo(60_000L, withinPercentage(1.5));
    assertThat(monday.stream().filter(c -> c[1] == 0 && c[2] == 2).count())
        .isCloseTo(18_000L, withinPercentage(3));
    assertThat(
            monday.stream()
                .filter(c -> c[0] > 960 || c[1] == 2 || (c[1] == 1 && c[2] != 3))
                .count())
        .isZero();
  }

  @Test
  void variesAsPoissonCountsDo() {
    fixture.machine("A", 0, 0, 3, 9, 4, 0, 0);

    double[] counts =
        IntStream.rangeClosed(1, 5000).mapToDouble(day -> draw(0, 1, 1, day).size()).toArray();

    assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(4, within(0.1));
    assertThat(Arrays.stream(counts).map(n -> (n - 4) * (n - 4)).average().orElseThrow())
        .isCloseTo(4, within(0.3));
  }

  @Test
  void dependsOnSeedAndReplicationButNotOnOtherMachines() {
    fixture.machine("A", 0, 0, 3, 9, 50, 0, 0);
    double first = draw(0, 1, 1, 1).get(0)[0];
    fixture.machine("B", 0, 0, 3, 9, 50, 0, 0);
    Collections.reverse(fixture.machines);

    assertThat(draw(1, 1, 1, 1).get(0)[0]).isEqualTo(first);
    assertThat(
            Stream.of(draw(0, 1, 1, 1), draw(1, 2, 1, 1), draw(1, 1, 2, 1))
                .map(day -> day.get(0)[0]))
        .doesNotContain(first)
        .doesNotHaveDuplicates();
  }

  @Test
  void followsAMachinesOwnHoursUntilItShuts() {
    fixture.dayProfile = List.of(0.5, 0.0, 0.5);
    fixture.machine("A", 0, 0, 3, 9, 20_000, 0, 0).withExactForecasts().shut("A", 2, 2);
    fixture.dayProfile = List.of(1.0);

    // Day 1 begins at 08:00, so its last 8 hours belong to the date that is shut.
    assertThat(draw(0, 1, 1, 1))
        .hasSizeBetween(9700, 10_300)
        .allMatch(c -> c[0] >= 480 && c[0] <= 960);
  }

  @Test
  void followsTheSeasonOfAProductsCategory() {
    fixture.products.set(1, new Product("tea", 2, 1, "hot", null, null));
    fixture.categorySeasons = Map.of("hot", new Season(Collections.nCopies(12, 3.0)));
    fixture.machine("A", 0, 0, 3, 9, 5000, 5000, 0).withExactForecasts();

    List<double[]> day = draw(0, 1, 1, 1);

    assertThat(day.stream().filter(c -> c[1] == 0).count()).isCloseTo(5000L, withinPercentage(5));
    assertThat(day.stream().filter(c -> c[1] == 1).count()).isCloseTo(15_000L, withinPercentage(3));
  }
}
