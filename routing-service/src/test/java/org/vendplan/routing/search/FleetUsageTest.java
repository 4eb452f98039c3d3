package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;

import org.junit.jupiter.api.Test;

class FleetUsageTest {
  private final FleetUsage fleet =
      new FleetUsage(
          onALine(1, 2, 3).vans(1, 5, 100).van(new VanType(9, 150, 2, 9, 0, 99)).build());

  @Test
  void chargesTheFixedCostWithTheFirstStopAndRefundsItWithTheLast() {
    assertThat(fleet.addStops(0, 1, 20)).isEqualTo(120);
    assertThat(fleet.addStops(0, 1, 5)).isEqualTo(5);
    assertThat(fleet.addStops(0, -1, -5)).isEqualTo(-5);
    assertThat(fleet.addStops(0, -1, -20)).isEqualTo(-120);
    assertThat(fleet.fixedCost).isZero();
  }

  @Test
  void hasNoMoreVansOfATypeThanItsCount() {
    fleet.addStops(0, 1, 20);

    assertThat(fleet.canAddVan(0)).isFalse();
    assertThat(fleet.canAddVan(1)).isTrue();
  }

  @Test
  void repricesTheWholeDayAndFreesTheOldTypeWhenAVanChangesType() {
    fleet.addStops(0, 1, 20);

    assertThat(fleet.changeType(0, 1)).isEqualTo((150 + 2 * 20) - (100 + 20));
    assertThat(fleet.canAddVan(0)).isTrue();
  }

  @Test
  void changesAnIdleVansTypeForFree() {
    assertThat(fleet.changeType(0, 1)).isZero();
    assertThat(fleet.fixedCost).isZero();
  }

  @Test
  void keepsTheUsedVansFirstAndReusesAnEmptiedOne() {
    fleet.addStops(0, 1, 20);
    fleet.addStops(1, 1, 20);
    fleet.addStops(0, -1, -20);

    assertThat(fleet.vans).containsExactly(1, 0, 2);
    assertThat(fleet.nextIdleVan()).isZero();
    assertThat(fleet.everUsedCount).isEqualTo(2);
  }
}
