package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

class SafetyStockLoaderTest {
  private final DepotTerritory territory =
      new NetworkFixture().product("cola", 2, 1).machine("A", 1, 0, 1, 99, 1).territory();

  private DueVisit visit(String product, int spare) {
    var order = new RefillOrder("A", List.of(new PickLine(product, 0, 20, spare, 99)));
    return DueVisit.of(order, territory, 1);
  }

  private static List<Integer> loads(int capacity, DueVisit... trip) {
    return SafetyStockLoader.topUp(List.of(trip), capacity, false).stream()
        .map(DueVisit::load)
        .toList();
  }

  @Test
  void poolsTheSparesOfOneProduct() {
    // √(21² + 28²) = 35, shared 3 to 4.
    assertThat(loads(100, visit("cola", 21), visit("cola", 28))).containsExactly(20 + 15, 20 + 20);
  }

  @Test
  void doesNotPoolDifferentProducts() {
    assertThat(loads(100, visit("cola", 21), visit("tea", 28))).containsExactly(20 + 21, 20 + 28);
  }

  @Test
  void cutsTheSparesInProportionToFitTheVan() {
    assertThat(loads(50, visit("cola", 8), visit("tea", 32))).containsExactly(20 + 2, 20 + 8);
  }

  @Test
  void addsNothingWhereNoSpareIsWanted() {
    assertThat(loads(50, visit("cola", 0))).containsExactly(20);
  }

  @Test
  void givesEachToteAllItsOwnSpares() {
    List<DueVisit> trip = List.of(visit("cola", 21), visit("cola", 28));

    assertThat(SafetyStockLoader.topUp(trip, 100, true))
        .extracting(DueVisit::load)
        .containsExactly(20 + 21, 20 + 28);
  }
}
