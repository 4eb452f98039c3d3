package org.vendplan.allocation.planning.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;

class RefillCycleModelTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 4, 2)
          .product("tea", 2, 1)
          .substitution("cola", "tea", 0.5);

  private RefillCycleModel.CycleScore scoreOfTwoDays(int... layout) {
    DepotTerritory territory = fixture.territory();
    return new RefillCycleModel(territory.market("A"), territory.settings(), 2).score(layout);
  }

  @Test
  void scoresACycleWithSubstitution() {
    fixture.machine("A", 0, 0, 2, 10, 7, 3);
    fixture.costs = new CostRates(0.01, 0.1, 0, 0);

    var score = scoreOfTwoDays(1, 1);

    // Cola is 4 short; 2 of them buy tea, which sells 8 and ends with 2.
    assertThat(score.lostRevenue()).isEqualTo(8);
    assertThat(score.margin())
        .isCloseTo(1.6 * 10 + 0.8 * 8 - 0.04 * 2 * 10 / 2 - 0.02 * 2 * 12 / 2, within(1e-12));
  }

  @Test
  void servesTheDearestMissingProductFirst() {
    fixture
        .product("juice", 9, 1)
        .substitution("juice", "tea", 1)
        .machine("A", 0, 0, 3, 10, 7, 4, 6);

    // Tea's 2 spare units go to the 2 who miss juice, so all 4 who miss cola are lost.
    assertThat(scoreOfTwoDays(1, 1, 1).lostRevenue()).isEqualTo(4 * 4);
  }
}
