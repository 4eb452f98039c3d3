package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.allocation.planning.yang.YangPolicy;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Product;

class FillLevelSearchTest {
  private final NetworkFixture fixture = new NetworkFixture();

  private int[] best(double days) {
    return new VisitGapEvaluator(fixture.territory(), fixture.territory().market("A"))
        .bestFor(VisitGap.even(days))
        .polish()
        .levels();
  }

  @Test
  void comesWithinHalfAPercentOfBruteForceOverTheExactChain() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      NetworkFixture tiny = new NetworkFixture();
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
        tiny.substitution("P" + i, "P" + (i + 1) % 3, 0.5 * random.nextDouble())
            .substitution("P" + i, "P" + (i + 2) % 3, 0.5 * random.nextDouble());
      }
      tiny.costs = new CostRates(0.04 * random.nextDouble(), 0.1, 0, 0);
      int compartments = 2 + random.nextInt(3);
      DepotTerritory territory =
          tiny.machine("A", 0, 0, compartments, 3, random.doubles(3, 0.2, 1.5).toArray())
              .territory();
      MachineMarket market = territory.market("A");
      MarkovChainOracle exact = new MarkovChainOracle(market, tiny.costs, 1 + random.nextInt(4));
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

      FillLevelSearch found =
          new VisitGapEvaluator(territory, market).bestFor(VisitGap.even(exact.days())).polish();

      assertThat(exact.margin(found.levels()))
          .as("round " + round)
          .isCloseTo(optimum, withinPercentage(0.5));
      assertThat(found.margin())
          .as("forecast in round " + round)
          .isCloseTo(exact.margin(found.levels()), withinPercentage(4));
    }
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
        .substitution("cheap", "dear", 0.8)
        .machine("A", 0, 0, 9, 10, 5, 5, 5);
    fixture.costs = new CostRates(0.01, 0, 0, 0);

    assertThat(best(2)).startsWith(0, 0);
    assertThat(best(2)[2]).as("below capacity, above the demand of 18").isBetween(22, 30);
  }

  @Test
  void fitsAHundredProductsIntoSixtyCompartments() {
    Random random = new Random(2);
    fixture.substitutions = null;
    fixture.costs = new CostRates(0.001, 0.1, 0, 0);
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
    DepotTerritory territory =
        fixture
            .machine("A", 0, 0, 60, 10, random.doubles(100).map(u -> 0.5 * u * u * u).toArray())
            .territory();
    MachineMarket market = territory.market("A");
    VisitGapEvaluator evaluator = new VisitGapEvaluator(territory, market);

    MultiGapLayout layout = MultiGapLayout.best(evaluator, List.of(VisitGap.even(14)));

    assertThat(Arrays.stream(layout.compartments()).sum()).isEqualTo(60);
    assertThat(IntStream.range(0, 100))
        .allMatch(i -> layout.levels().get(0)[i] <= layout.compartments()[i] * market.depth()[i]);
    assertThat(layout.margin())
        .isGreaterThan(
            evaluator.forecast.margin(
                market.byIndex(YangPolicy.plan(market, territory).fillLevels()),
                VisitGap.even(14)));
  }
}
