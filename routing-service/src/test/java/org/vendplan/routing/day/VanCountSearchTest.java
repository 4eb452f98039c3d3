package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.geography.TravelMatrix;

/**
 * Twelve machines stand 5 km from the depot. A van's day costs 100 and its km 10, and it has room
 * for four of them.
 */
class VanCountSearchTest {
  private static DailyDispatch route(Integer fleet, double... worths) {
    var fixture = new NetworkFixture().product("cola", 2, 1).van("van", 40, 100, fleet);
    List<RefillOrder> refills = new ArrayList<>();
    for (int i = 0; i < worths.length; i++) {
      fixture.machine("M" + i, 5, 0, 1, 10, 1);
      boolean optional = Double.isFinite(worths[i]);
      refills.add(
          new RefillOrder(
              "M" + i,
              NetworkFixture.refill("M" + i, 10).picks(),
              optional ? worths[i] : 0,
              optional));
    }
    DailyDispatch aroundAClosure = route(fixture.shut("M0", 9, 9).territory(), refills);
    DailyDispatch onRollingHorizon = route(fixture.withExactForecasts().territory(), refills);
    assertThat(visited(aroundAClosure))
        .containsExactlyInAnyOrderElementsOf(visited(onRollingHorizon).toList());
    return onRollingHorizon;
  }

  private static DailyDispatch route(DepotTerritory territory, List<RefillOrder> refills) {
    return new DayRouter(territory, new TravelMatrix(territory), 1, refills)
        .routeQuickly(List.of());
  }

  private static Stream<String> visited(DailyDispatch dispatch) {
    return dispatch.refills().stream().map(RefillOrder::machine);
  }

  @Test
  void theVanStaysAtHomeIfAFullLoadDoesNotPayForIt() {
    assertThat(route(null, 27, 27, 27, 27, 27).routes()).isEmpty();
  }

  @Test
  void aVanLeavesForVisitsThatPayOnlyTogetherAndTakesTheBest() {
    assertThat(visited(route(null, 28, 20, 28, 28, 28)))
        .containsExactlyInAnyOrder("M0", "M2", "M3", "M4");
  }

  @Test
  void vansAreAddedWhileEachPays() {
    double[] worths = {50, 50, 50, 50, 30, 30, 30, 30, 25, 25, 25, 25};

    assertThat(route(null, worths).routes()).hasSize(2);
    assertThat(visited(route(1, worths))).containsExactlyInAnyOrder("M0", "M1", "M2", "M3");
  }

  @Test
  void aVanThatMustLeaveIsFilledWithVisitsOfLittleWorth() {
    assertThat(visited(route(null, Double.NaN, 1, 2, 3, 4)))
        .containsExactlyInAnyOrder("M0", "M2", "M3", "M4");
  }
}
