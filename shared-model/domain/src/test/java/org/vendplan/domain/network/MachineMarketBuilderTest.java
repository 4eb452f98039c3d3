package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class MachineMarketBuilderTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .product("soda", 2, 1)
          .machine("A", 0, 0, 3, 10, 4, 3, 1);

  private MachineMarket market(String machine) {
    return fixture.territory().market(machine);
  }

  @Test
  void sharesThoseWhoStayWithinTheCategoryByDemand() {
    fixture.substitutions = null;
    fixture.products.add(new Product("crisps", 1, 0, "snack", null, null));
    fixture.machine("B", 0, 0, 4, 10, 4, 3, 1, 9);

    assertThat(market("B").substitution()[0]).containsExactly(0, 0.375, 0.125, 0);
    assertThat(market("B").substitution()[3]).containsOnly(0);
  }

  @Test
  void prefersAMachinesOwnSharesToTheGeneralOnes() {
    fixture.substitution("cola", "tea", 0.5).machine("B", 0, 0, 3, 10, 1, 1, 1);
    fixture.substitutions.add(new Substitution("cola", "soda", 0.2, "B"));

    assertThat(market("A").substitution()[0]).containsExactly(0, 0.5, 0);
    assertThat(market("B").substitution()[0]).containsExactly(0, 0, 0.2);
  }

  @Test
  void includesAProductThatIsStockedButNotAskedFor() {
    fixture.machine("B", 0, 0, 3, 10, 4);
    fixture.planograms.add(new Planogram("B", Map.of("soda", 1), 7, 8));

    assertThat(market("B").products()).containsExactly("cola", "soda");
    assertThat(market("B").demand()).containsExactly(4, 0);
  }
}
