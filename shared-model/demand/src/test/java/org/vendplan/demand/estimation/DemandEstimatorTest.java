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
    SimulatedMachines machines = new SimulatedMachines(seed, 20, meanRate);
    double half = machines.errorOfSalesOverDays() / 2;

    assertThat(machines.missed / machines.customers).isGreaterThan(0.1);
    assertThat(
            machines.error(SimulatedMachines.estimate(List.of(machines.sales, machines.stockouts))))
        .as("stock-out times")
        .isLessThan(half);
    assertThat(machines.error(SimulatedMachines.estimate(List.of(machines.sales, machines.visits))))
        .as("sales and counts")
        .isLessThan(half);
    assertThat(machines.error(SimulatedMachines.estimate(List.of(machines.visits))))
        .as("counts alone")
        .isLessThan(half);
  }

  @Test
  void findsWhereCustomersSwitchTo() {
    SimulatedMachines machines = new SimulatedMachines(1, 20, 20);

    List<Substitution> table =
        SimulatedMachines.estimate(List.of(machines.sales, machines.visits)).substitutions();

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
    SimulatedMachines machines = new SimulatedMachines(2, 20, 20);

    DemandEstimate estimate =
        SimulatedMachines.estimate(List.of(machines.sales, machines.stockouts, machines.visits));

    assertThat(estimate.dayProfile()).isNull();
    assertThat(estimate.weekProfile()).isNull();
  }

  @Test
  void countsNothingTwice() {
    SimulatedMachines machines = new SimulatedMachines(3, 4, 5);

    assertThat(
            SimulatedMachines.estimate(
                List.of(machines.sales, machines.visits, machines.visits, machines.tallies)))
        .isEqualTo(SimulatedMachines.estimate(List.of(machines.sales, machines.visits)));
    assertThat(
            SimulatedMachines.estimate(
                List.of(machines.tallies, machines.tallies, machines.visits)))
        .isEqualTo(SimulatedMachines.estimate(List.of(machines.visits)));
  }

  @Test
  void doesNotDependOnTheOrderOfTheFacts() {
    SimulatedMachines machines = new SimulatedMachines(4, 4, 5);
    List<ReportedFact> facts =
        new ArrayList<>(
            Stream.of(machines.sales, machines.stockouts, machines.visits)
                .flatMap(List::stream)
                .toList());
    DemandEstimate inOrder = SimulatedMachines.estimate(List.of(facts));

    Collections.shuffle(facts, new Random(1));

    assertThat(SimulatedMachines.estimate(List.of(facts))).isEqualTo(inOrder);
  }
}
