package org.vendplan.allocation.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.forecast.Forecast;
import org.vendplan.allocation.forecast.Gap;
import org.vendplan.allocation.paper.YangPolicy;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.network.Costs;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Territory;

class FillSearchTest {
  private final Fixture fixture = new Fixture();

  private int[] best(double days) {
    return new GapOffers(fixture.territory(), fixture.territory().market("A"))
        .bestFor(Gap.even(days))
        .polish()
        .levels();
  }

  @Test
  void comesWithinHalfAPercentOfBruteForceOverTheExactChain() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Fixture tiny = new Fixture();
      for (int i = 0; i < 3; i++) {
        double price = 1 + 3 * random.nextDouble();
        tiny.products.add(
            new Product(
                "P" + i,
                price,
                price * (0.3 + 0.4 * random.nextDouble()),
                "",
                1 + random.nextInt(3),
                null));
        tiny.switching("P" + i, "P" + (i + 1) % 3, 0.5 * random.nextDouble())
            .switching("P" + i, "P" + (i + 2) % 3, 0.5 * random.nextDouble());
      }
      tiny.costs = new Costs(0.04 * random.nextDouble(), 0.1, 0, 0);
      int compartments = 2 + random.nextInt(3);
      Territory territory =
          tiny.machine("A", 0, 0, compartments, 3, random.doubles(3, 0.2, 1.5).toArray())
              .territory();
      Market market = territory.market("A");
      MarkovChain exact = new MarkovChain(market, tiny.costs, 1 + random.nextInt(4));
      double optimum =
          IntStream.range(0, 13 * 13 * 13)
              .mapToObj(code -> new int[] {code % 13, code / 13 % 13, code / 169})
              .filter(
                  levels ->
                      IntStream.range(0, 3)
                              .map(i -> (levels[i] + market.depth()[i] - 1) / market.depth()[i])
                              .sum()
                          <= compartments)
              .mapToDouble(exact::margin)
              .max()
              .orElseThrow();

      FillSearch found = new GapOffers(territory, market).bestFor(Gap.even(exact.days())).polish();

      assertThat(exact.margin(found.levels()))
          .as("round " + round)
          .isCloseTo(optimum, withinPercentage(0.5));
      assertThat(found.margin())
          .as("forecast in round " + round)
          .isCloseTo(exact.margin(found.levels()), withinPercentage(4));
    }
  }

  @Test
  void forecastsOneProductAsPoissonDoes() {
    fixture.product("cola", 3, 1).machine("A", 0, 0, 1, 9, 2);

    // With mean 2, E[min(N, 2)] = 2 − 4/e².
    assertThat(
            new Forecast(fixture.territory().market("A"), fixture.costs)
                .margin(new int[] {2}, Gap.even(1)))
        .isCloseTo(2 * (2 - 4 * Math.exp(-2)), within(1e-9));
  }

  @Test
  void stocksAShortLivedProductAsANewsvendorDoes() {
    fixture.products.add(new Product("sandwich", 4, 2, "", null, 2));
    fixture.machine("A", 0, 0, 5, 10, 5);

    assertThat(best(7)).as("the median of two days' demand").containsExactly(10);
  }

  @Test
  void dropsWhatLosesMoneyAndWhatHasABetterSubstitute() {
    fixture
        .product("loss", 1, 2)
        .product("cheap", 1, 0.9)
        .product("dear", 3, 1)
        .switching("cheap", "dear", 0.8)
        .machine("A", 0, 0, 9, 10, 5, 5, 5);
    fixture.costs = new Costs(0.01, 0, 0, 0);

    assertThat(best(2)).startsWith(0, 0);
    assertThat(best(2)[2]).as("below capacity, above the demand of 18").isBetween(22, 30);
  }

  @Test
  void fitsAHundredProductsIntoSixtyCompartments() {
    Random random = new Random(2);
    fixture.substitutions = null;
    fixture.costs = new Costs(0.001, 0.1, 0, 0);
    IntStream.range(0, 100)
        .forEach(
            i ->
                fixture.products.add(
                    new Product(
                        "P" + i,
                        2 + random.nextDouble(),
                        1,
                        "C" + i % 5,
                        5 + random.nextInt(10),
                        i % 10 == 0 ? 4 : null)));
    Territory territory =
        fixture
            .machine("A", 0, 0, 60, 10, random.doubles(100).map(u -> 0.5 * u * u * u).toArray())
            .territory();
    Market market = territory.market("A");
    GapOffers offers = new GapOffers(territory, market);

    SharedLayout layout = SharedLayout.best(offers, List.of(Gap.even(14)));

    assertThat(Arrays.stream(layout.compartments()).sum()).isEqualTo(60);
    assertThat(IntStream.range(0, 100))
        .allMatch(i -> layout.levels().get(0)[i] <= layout.compartments()[i] * market.depth()[i]);
    assertThat(layout.margin())
        .isGreaterThan(
            offers
                .forecast()
                .margin(
                    market.units(YangPolicy.plan(market, territory).fillLevels()), Gap.even(14)));
  }
}
