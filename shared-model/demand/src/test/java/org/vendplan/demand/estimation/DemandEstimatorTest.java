package org.vendplan.demand.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.network.Substitution;

class DemandEstimatorTest {
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 3", "3, 8", "4, 8", "5, 20", "6, 20"})
  void atLeastHalvesTheErrorOfSalesOverDays(long seed, double meanRate) {
    SimulatedMachines shop = new SimulatedMachines(seed, 20, meanRate);
    double half = shop.errorOfSalesOverDays() / 2;

    assertThat(shop.missed / shop.customers).isGreaterThan(0.1);
    assertThat(shop.error(SimulatedMachines.estimate(List.of(shop.sales, shop.stockouts))))
        .as("stock-out times")
        .isLessThan(half);
    assertThat(shop.error(SimulatedMachines.estimate(List.of(shop.sales, shop.visits))))
        .as("sales and counts")
        .isLessThan(half);
    assertThat(shop.error(SimulatedMachines.estimate(List.of(shop.visits))))
        .as("counts alone")
        .isLessThan(half);
  }

  @Test
  void findsWhereCustomersSwitchTo() {
    SimulatedMachines shop = new SimulatedMachines(1, 20, 20);

    List<Substitution> table =
        SimulatedMachines.estimate(List.of(shop.sales, shop.visits)).substitutions();

    assertThat(table)
        .filteredOn(row -> row.probability() > 0.1)
        .hasSize(SimulatedMachines.PRODUCTS)
        .allSatisfy(
            row -> {
              assertThat(row.substitute())
                  .isEqualTo(
                      "p" + (row.product().charAt(1) - '0' + 1) % SimulatedMachines.PRODUCTS);
              assertThat(row.probability()).isCloseTo(0.7, within(0.1));
            });
  }

  @Test
  void doesNotTakeStockoutsForQuietHours() {
    SimulatedMachines shop = new SimulatedMachines(2, 20, 20);

    DemandEstimate estimate =
        SimulatedMachines.estimate(List.of(shop.sales, shop.stockouts, shop.visits));

    assertThat(estimate.dayProfile()).isNull();
    assertThat(estimate.weekProfile()).isNull();
  }

  @Test
  void countsNothingTwice() {
    SimulatedMachines shop = new SimulatedMachines(3, 4, 5);

    assertThat(
            SimulatedMachines.estimate(List.of(shop.sales, shop.visits, shop.visits, shop.tallies)))
        .isEqualTo(SimulatedMachines.estimate(List.of(shop.sales, shop.visits)));
    assertThat(SimulatedMachines.estimate(List.of(shop.tallies, shop.tallies, shop.visits)))
        .isEqualTo(SimulatedMachines.estimate(List.of(shop.visits)));
  }

  @Test
  void doesNotDependOnTheOrderOfTheFacts() {
    SimulatedMachines shop = new SimulatedMachines(4, 4, 5);
    List<ReportedFact> facts =
        new ArrayList<>(
            Stream.of(shop.sales, shop.stockouts, shop.visits).flatMap(List::stream).toList());
    DemandEstimate inOrder = SimulatedMachines.estimate(List.of(facts));

    Collections.shuffle(facts, new Random(1));

    assertThat(SimulatedMachines.estimate(List.of(facts))).isEqualTo(inOrder);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "5, 2", "5, 9", "70, 66", "70, 90"})
  void poissonTailsAgreeWithTheirSums(int stock, double mean) {
    double chance = 0;
    double units = 0;
    double term = Math.exp(-mean);
    for (int count = 1; count < 500; count++) {
      term *= mean / count;
      chance += count >= stock ? term : 0;
      units += count >= stock ? count * term : 0;
    }

    assertThat(PoissonTail.atLeast(stock, mean)).isCloseTo(chance, within(1e-6));
    assertThat(PoissonTail.meanIfAtLeast(stock, mean)).isCloseTo(units / chance, within(1e-6));
    assertThat(PoissonTail.excess(stock, mean)).isCloseTo(units - stock * chance, within(1e-6));
  }
}
