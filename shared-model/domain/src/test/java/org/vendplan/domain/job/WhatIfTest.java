package org.vendplan.domain.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Vehicle;

class WhatIfTest {
  private final Network network =
      new Fixture().product("cola", 2, 1).machine("A", 1, 0, 1, 9, 5).network();

  @Test
  void changesEachAssumption() {
    WhatIf whatIf = new WhatIf(50.0, -50.0, 2, 1.0, true);
    Network changed = whatIf.applyTo(network);
    assertThat(changed.products()).containsExactly(new Product("cola", 3, 1, "", null, null));
    assertThat(changed.vehicles())
        .containsExactly(new Vehicle("van", "D", 1000, 50, 0.5, 2, Fixture.SHIFT));
    assertThat(changed.settings().costs().holdingRatePerDay()).isEqualTo(0.01);
    assertThat(changed.machines().get(0).telemetry()).isTrue();
    assertThat(whatIf.inWords())
        .isEqualTo(
            "prices +50%, van costs −50%, a fleet of 2 of each van, holding at 1% a day, telemetry"
                + " everywhere");
  }

  @Test
  void leavesTheRestAlone() {
    assertThat(WhatIf.NOTHING.applyTo(network)).isEqualTo(network);
  }
}
