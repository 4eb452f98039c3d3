package org.vendplan.allocation.planning.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.Product;

class SalesForecastTest {
  private final NetworkFixture fixture = new NetworkFixture();

  private SalesForecast forecast() {
    return new SalesForecast(fixture.territory().market("A"), fixture.costs);
  }

  @Test
  void forecastsOneProductAsPoissonDoes() {
    fixture.product("cola", 3, 1).machine("A", 0, 0, 1, 9, 2);

    // With mean 2, E[min(N, 2)] = 2 − 4/e².
    assertThat(forecast().margin(new int[] {2}, VisitGap.even(1)))
        .isCloseTo(2 * (2 - 4 * Math.exp(-2)), within(1e-9));
  }

  @Test
  void chargesHoldingOnTheMeanStock() {
    fixture.product("cola", 2, 1).machine("A", 0, 0, 1, 100, 10);
    fixture.costs = new CostRates(0.01, 0.1, 0, 0);

    // 20 sales earn 0.8 each. The stock falls from 100 to 80, and costs 0.02 a unit-day.
    assertThat(forecast().margin(new int[] {100}, VisitGap.even(2)))
        .isCloseTo(20 * 0.8 - 90 * 2 * 0.02, within(1e-9));
  }

  @Test
  void sendsCustomersOfAMissingProductToItsSubstitute() {
    fixture
        .product("cola", 2, 1)
        .product("tea", 2, 1)
        .substitution("cola", "tea", 0.5)
        .machine("A", 0, 0, 2, 100, 8, 3);
    SalesForecast forecast = forecast();

    forecast.margin(new int[] {0, 100}, VisitGap.even(1));

    assertThat(forecast.sold(1)).isCloseTo(3 + 4, within(1e-9));
  }

  @Test
  void writesOffWhatHasNotSoldWithinItsShelfLife() {
    fixture.products.add(new Product("sandwich", 3, 1, "", null, 2));
    fixture.machine("A", 0, 0, 1, 50, 5);

    // Two days sell 10, and the other 40 expire.
    assertThat(forecast().margin(new int[] {50}, VisitGap.even(4)))
        .isCloseTo(10 * 2 - 40, within(1e-9));
  }
}
