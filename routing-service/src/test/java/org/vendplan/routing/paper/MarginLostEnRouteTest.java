package org.vendplan.routing.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.day.DueVisit;

class MarginLostEnRouteTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).product("tea", 3, 1);

  /** Over one day, in which 10 colas and 2 teas are asked for. */
  private double loss(PickLine... picks) {
    DepotTerritory territory = fixture.machine("A", 0, 0, 2, 9, 10, 2).territory();
    return MarginLostEnRoute.of(DueVisit.of(new RefillOrder("A", List.of(picks)), territory, 1), 1);
  }

  private static PickLine stock(String product, double units) {
    return new PickLine(product, units, 0, 9);
  }

  @Test
  void addsUpEachShortageAtItsMargin() {
    assertThat(loss(stock("cola", 2), stock("tea", 1))).isEqualTo(8 * 1 + 1 * 2);
  }

  @Test
  void countsSubstitutionAgainstTheLoss() {
    fixture.substitution("cola", "tea", 0.5);

    // Cola is 8 short. Half would take tea, which has 3 to spare.
    assertThat(loss(stock("cola", 2), stock("tea", 5))).isEqualTo(5);
  }

  @Test
  void ignoresAProductThatTheNetworkDoesNotKnow() {
    assertThat(loss(stock("new", 0), stock("cola", 9))).isEqualTo(1);
  }
}
