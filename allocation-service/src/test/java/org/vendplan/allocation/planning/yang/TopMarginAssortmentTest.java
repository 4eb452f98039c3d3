package org.vendplan.allocation.planning.yang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.MachineMarket;

class TopMarginAssortmentTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).product("tea", 3, 1).product("loss", 1, 2);

  @Test
  void prefersAProductThatSellsAtALossToOneThatNobodyWants() {
    fixture.machine("A", 0, 0, 2, 10, 0, 1, 9);

    assertThat(TopMarginAssortment.of(fixture.territory().market("A")).products())
        .containsExactly("tea", "loss");
  }

  @Test
  void carriesWhatAPinnedLayoutHas() {
    fixture.machine("A", 0, 0, 3, 10, 5, 5, 5);
    MachineMarket pinned = fixture.territory().market("A").withPinnedLayout(Map.of("loss", 3));

    assertThat(TopMarginAssortment.of(pinned).products()).containsExactly("loss");
  }
}
