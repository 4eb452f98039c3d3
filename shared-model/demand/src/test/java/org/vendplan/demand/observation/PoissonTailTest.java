package org.vendplan.demand.observation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoissonTailTest {
  @ParameterizedTest
  @CsvSource({"1, 0.3", "5, 2", "5, 9", "70, 66", "70, 90"})
  void agreesWithTheSumsOfItsTerms(int stock, double mean) {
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
