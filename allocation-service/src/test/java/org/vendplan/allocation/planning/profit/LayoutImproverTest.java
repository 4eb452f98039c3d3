package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;

class LayoutImproverTest {
  private static final Map<String, Integer> INSTALLED = Map.of("cola", 1, "soup", 3);

  private static Map<String, Integer> improved(double minDailyGain) {
    DepotTerritory territory =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("soup", 2, 1)
            .machine("A", 0, 0, 4, 10, 10, 0)
            .territory();
    return LayoutImprover.improve(
        territory, territory.market("A").withPinnedLayout(INSTALLED), 10, minDailyGain);
  }

  @Test
  void givesEveryCompartmentToWhatSellsWhereChangeIsFree() {
    assertThat(improved(0)).isEqualTo(Map.of("cola", 4));
  }

  @Test
  void changesNothingThatGainsTooLittle() {
    assertThat(improved(10)).isEqualTo(INSTALLED);
  }
}
