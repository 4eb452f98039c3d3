package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class DepotTerritoryTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .product("soda", 2, 1)
          .machine("A", 0, 0, 3, 10, 4, 3, 1);

  @Test
  void sharesThoseWhoStayWithinTheCategoryByDemand() {
    fixture.substitutions = null;
    fixture.products.add(new Product("crisps", 1, 0, "snack", null, null));
    fixture.machine("B", 0, 0, 4, 10, 4, 3, 1, 9);

    double[][] switching = fixture.territory().market("B").substitution();

    assertThat(switching[0]).containsExactly(0, 0.375, 0.125, 0);
    assertThat(switching[3]).containsOnly(0);
  }

  @Test
  void prefersAMachinesOwnSharesToTheGeneralOnes() {
    fixture.substitution("cola", "tea", 0.5).machine("B", 0, 0, 3, 10, 1, 1, 1);
    fixture.substitutions.add(new Substitution("cola", "soda", 0.2, "B"));

    assertThat(fixture.territory().market("A").substitution()[0]).containsExactly(0, 0.5, 0);
    assertThat(fixture.territory().market("B").substitution()[0]).containsExactly(0, 0, 0.2);
  }

  @Test
  void measuresADegreeOnTheEquator() {
    assertThat(new Location(10, 0).kmTo(new Location(11, 0), true))
        .isCloseTo(111.195, within(0.001));
  }
}
