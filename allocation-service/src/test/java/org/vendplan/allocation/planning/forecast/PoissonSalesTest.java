package org.vendplan.allocation.planning.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoissonSalesTest {
  private final PoissonSales poisson = new PoissonSales();

  @ParameterizedTest
  @CsvSource({"1, 0.5", "16, 12", "17, 12", "30, 38", "1500, 1480", "1500, 1530", "5, 90", "90, 5"})
  void agreesWithTheSumOverAllOutcomes(int stock, double mean) {
    double logChance = -mean;
    double someLeft = 0;
    double unsold = 0;
    for (int customers = 0; customers < stock; customers++) {
      someLeft += Math.exp(logChance);
      unsold += Math.exp(logChance) * (stock - customers);
      logChance += Math.log(mean / (customers + 1));
    }

    poisson.evaluate(stock, mean);

    assertThat(poisson.soldOutChance()).isCloseTo(1 - someLeft, within(1e-6));
    assertThat(poisson.sold()).isCloseTo(stock - unsold, within(1e-4));
  }

  @Test
  void countsAnEmptyStockAsSoldOut() {
    poisson.evaluate(0, 3);

    assertThat(poisson.sold()).isZero();
    assertThat(poisson.soldOutChance()).isEqualTo(1);
  }
}
