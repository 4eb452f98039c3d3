package org.vendplan.allocation.planning.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;

class MixedIntegerProgrammeTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 4, 2)
          .product("tea", 2, 1)
          .substitution("tea", "cola", 0.5)
          .machine("A", 0, 0, 5, 10, 9, 8);

  private Optional<int[]> solve(int interval) {
    DepotTerritory territory = fixture.territory();
    return MixedIntegerProgramme.solve(
        new RefillCycleModel(territory.market("A"), territory.settings(), interval));
  }

  @Test
  void findsTheOptimumOfAnEasyMachine() {
    fixture.allowance = 1;
    fixture.costs = new CostRates(0.01, 0, 0, 0);

    // Three for cola sell 27 + 2 cola and 20 tea, for 78. Four sell 27 + 7 and 10, for 78 too, less
    // once stock costs anything to hold.
    assertThat(solve(3).orElseThrow()).containsExactly(3, 2);
  }

  @Test
  void findsNothingWhereTheAllowanceCannotBeKept() {
    assertThat(solve(10)).isEmpty();
  }
}
