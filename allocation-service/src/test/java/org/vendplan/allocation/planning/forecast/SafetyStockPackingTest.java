package org.vendplan.allocation.planning.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.PickLine;

/** A machine of 100 units that sells 16 a day, so a day's sales have a standard deviation of 4. */
class SafetyStockPackingTest {
  private static final int[] FULL = {100};

  private static SafetyStockPacking packing(int vanCapacity, double roomCost) {
    var fixture =
        new NetworkFixture()
            .product("cola", 3, 1)
            .van("van", vanCapacity, roomCost * vanCapacity, null)
            .machine("A", 0, 0, 1, 100, 16);
    DepotTerritory territory = fixture.territory();
    return new SafetyStockPacking(
        territory, new SalesForecast(territory.market("A"), fixture.costs));
  }

  @Test
  void packsOnlyTheMeanWhereRoomIsDear() {
    assertThat(packing(100, 1).load(FULL, VisitGap.even(1))).isEqualTo(16);
  }

  @Test
  void addsThreeDeviationsWhereRoomIsFree() {
    assertThat(packing(100, 0).load(FULL, VisitGap.even(1))).isEqualTo(16 + 12);
  }

  @Test
  void halvesTheSafetyStockWhenFourStopsShareAVan() {
    assertThat(packing(400, 0).load(FULL, VisitGap.even(1))).isEqualTo(16 + 6);
  }

  @Test
  void packsForTheArrivalButShowsTheMorningsStock() {
    // Seen full as day 1 began, and reached a quarter into day 3: 36 sold, with a deviation of 6.
    List<PickLine> picks = packing(100, 1).pickList(FULL, FULL, 0, 3, 2.25 * 1440, 0);

    assertThat(picks).containsExactly(new PickLine("cola", 68, 36, 4 * 6 + 1, 100));
  }
}
