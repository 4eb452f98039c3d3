package org.vendplan.routing.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.routing.geography.TravelMatrix;

class NearestNodeRouterTest {
  private final NetworkFixture fixture = new NetworkFixture().product("cola", 2, 1);

  private DailyDispatch route(int load) {
    DepotTerritory territory = fixture.territory();
    return NearestNodeRouter.route(
        territory,
        new TravelMatrix(territory),
        1,
        fixture.machines.stream().map(m -> NetworkFixture.refill(m.name(), load)).toList());
  }

  private static List<String> orders(DailyDispatch dispatch) {
    return dispatch.routes().stream()
        .map(
            route ->
                route.vehicle()
                    + " "
                    + route.trips().get(0).stream()
                        .map(stop -> stop.refill().machine())
                        .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void opensAtTheGreatestLossAndGoesOnToTheNearest() {
    fixture
        .machine("A", 10, 0, 1, 9, 50)
        .machine("B", 20, 0, 1, 9, 100)
        .machine("C", 28, 0, 1, 9, 50);

    assertThat(orders(route(1))).containsExactly("van BCA");
  }

  @Test
  void settlesTiesByTheOrderOfTheFile() {
    fixture.van("van", 1, 0, null).machine("B", 10, 0, 1, 9, 5).machine("A", -10, 0, 1, 9, 5);

    assertThat(orders(route(1))).containsExactly("van B", "van A");
  }

  @Test
  void takesTheLargestVanFirstAndReportsWhoIsLeft() {
    fixture.van("small", 1, 0, 1).van("large", 2, 0, 1);
    IntStream.range(0, 4)
        .forEach(i -> fixture.machine("ABCD".substring(i, i + 1), 40 - i, 0, 1, 9, 5));

    DailyDispatch dispatch = route(1);

    assertThat(orders(dispatch)).containsExactly("large AB", "small C");
    assertThat(dispatch.unserved())
        .singleElement()
        .satisfies(
            left -> assertThat(left.machine() + left.reason()).startsWith("Dthe fleet is full"));
  }

  @Test
  void servesAMachineFromWhichItIsHomeOnTheDot() {
    fixture.machine("A", 235, 0, 1, 9, 5);

    assertThat(orders(route(1))).containsExactly("van A");
  }

  @Test
  void saysWhyAMachineCannotBeServed() {
    fixture
        .machine("far", 236, 0, 1, 9, 5)
        .machine("island", 1, 0, 1, 9, 5)
        .road("D", "island", -1);
    fixture.open = new DailyHours(6 * 60, 8 * 60 + 30);
    fixture.machine("closed", 31, 0, 1, 9, 5);

    assertThat(route(1).unserved())
        .extracting(UnservedMachine::reason)
        .containsExactly(
            "it is too far for a shift: there and back takes 482 minutes",
            "there is no way to it from the depot",
            "no van can serve it within its opening hours");
  }
}
