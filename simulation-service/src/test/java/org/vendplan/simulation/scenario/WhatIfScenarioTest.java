package org.vendplan.simulation.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Season;
import org.vendplan.domain.network.VehicleType;

class WhatIfScenarioTest {
  private final Network network =
      new NetworkFixture().product("cola", 2, 1).machine("A", 1, 0, 1, 9, 5).network();

  @Test
  void changesEachAssumption() {
    WhatIfScenario whatIf = new WhatIfScenario(50.0, -50.0, 2, 1.0, true);
    Network changed = whatIf.applyTo(network);
    assertThat(changed.products()).containsExactly(new Product("cola", 3, 1, "", null, null));
    assertThat(changed.vehicles())
        .containsExactly(new VehicleType("van", "D", 1000, 50, 0.5, 2, NetworkFixture.SHIFT));
    assertThat(changed.settings().costs().holdingRatePerDay()).isEqualTo(0.01);
    assertThat(changed.machines().get(0).telemetry()).isTrue();
    assertThat(whatIf.inWords())
        .isEqualTo(
            "prices +50%, van costs −50%, a fleet of 2 of each van, holding at 1% a day, telemetry"
                + " everywhere");
  }

  @Test
  void leavesTheRestAlone() {
    assertThat(WhatIfScenario.NOTHING.applyTo(network)).isEqualTo(network);
  }

  @Test
  void keepsClosuresAndSeasons() {
    var dated = new NetworkFixture().shut("A", 1, 1);
    dated.categorySeasons = Map.of("hot", Season.FLAT);

    var changed = new WhatIfScenario(10.0, null, null, null, null).applyTo(dated.network());

    assertThat(changed.access()).isEqualTo(dated.access);
    assertThat(changed.categorySeasons()).isEqualTo(dated.categorySeasons);
  }
}
