package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class MachineMarketTest {
  private final MachineMarket market =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 3, 1)
          .product("soda", 4, 1)
          .substitution("soda", "cola", 0.5)
          .machine("A", 0, 0, 6, 10, 4, 3, 1)
          .territory()
          .market("A");

  @Test
  void convertsBetweenNamesAndIndices() {
    assertThat(market.byIndex(Map.of("soda", 2, "unknown", 9))).containsExactly(0, 0, 2);
    assertThat(market.byName(new int[] {1, 0, 2}))
        .containsExactly(entry("cola", 1), entry("soda", 2));
  }

  @Test
  void needsAnotherCompartmentForOneUnitMore() {
    assertThat(market.compartmentsFor(0, 20)).isEqualTo(2);
    assertThat(market.compartmentsFor(0, 21)).isEqualTo(3);
  }

  @Test
  void leavesTheOtherProductsTheOtherCompartments() {
    MachineMarket rest = market.remainingAfter(Map.of("tea", 2));

    assertThat(rest.machine().compartments()).isEqualTo(4);
    assertThat(rest.price()).containsExactly(2, 4);
    assertThat(rest.substitution()[1]).containsExactly(0.5, 0);
  }
}
