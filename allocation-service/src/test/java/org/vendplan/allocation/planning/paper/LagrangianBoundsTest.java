package org.vendplan.allocation.planning.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.yang.RandomMachines;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;

class LagrangianBoundsTest {
  @Test
  void neverFallsBelowALayoutWithinTheAllowance() {
    var random = new Random(4);
    int checked = 0;
    for (int round = 0; round < 40; round++) {
      DepotTerritory territory = RandomMachines.fixture(random).territory();
      var cycle = new RefillCycleModel(territory.market("A"), territory.settings(), 2);
      OptionalDouble best =
          RandomMachines.layouts(cycle.market)
              .map(cycle::score)
              .filter(score -> score.lostRevenue() <= cycle.allowance)
              .mapToDouble(RefillCycleModel.CycleScore::margin)
              .max();
      if (best.isPresent()) {
        checked++;
        assertThat(new LagrangianBounds(cycle).maxMargin())
            .isGreaterThan(best.getAsDouble() - 1e-9);
      }
    }
    assertThat(checked).isGreaterThan(10);
  }

  @Test
  void rulesOutAnIntervalThatNoLayoutCanLast() {
    DepotTerritory territory =
        new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 2, 10, 10).territory();
    var threeDays = new RefillCycleModel(territory.market("A"), territory.settings(), 3);

    assertThat(new LagrangianBounds(threeDays).maxMargin()).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
