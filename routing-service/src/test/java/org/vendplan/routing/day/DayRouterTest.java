package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.UnservedMachine;
import org.vendplan.routing.geography.TravelMatrix;

class DayRouterTest {
  private final NetworkFixture fixture = new NetworkFixture().product("cola", 2, 1);
  private final List<RefillOrder> refills = new ArrayList<>();
  private List<UsualRound> usualRounds = List.of();
  private double cost;

  private void due(String name, double x, double y, int load) {
    fixture.machine(name, x, y, 1, 99, 1);
    refills.add(NetworkFixture.refill(name, load));
  }

  private void dueWithWorth(String name, double x, double worth, boolean optional) {
    fixture.machine(name, x, 0, 1, 99, 1);
    refills.add(new RefillOrder(name, NetworkFixture.refill(name, 1).picks(), worth, optional));
  }

  private DailyDispatch route() {
    DepotTerritory territory = fixture.territory();
    DailyDispatch dispatch =
        new DayRouter(territory, new TravelMatrix(territory), 1, refills).routeQuickly(usualRounds);
    cost = RouteRuleChecker.inspect(fixture, refills, dispatch);
    return dispatch;
  }

  private static List<RouteStop> stops(DailyDispatch dispatch) {
    return dispatch.routes().stream()
        .flatMap(route -> route.trips().stream())
        .flatMap(List::stream)
        .toList();
  }

  private static String order(DailyDispatch dispatch) {
    return stops(dispatch).stream()
        .map(stop -> stop.refill().machine())
        .collect(Collectors.joining());
  }

  @Test
  void servesMachinesAtOnePointBackToBack() {
    IntStream.range(0, 10).forEach(i -> due("m" + i, 10, 0, 1));
    due("beyond", 20, 0, 1);
    due("home", 0, 0, 1);

    DailyDispatch dispatch = route();

    assertThat(order(dispatch)).containsPattern("(m\\d){10}");
    assertThat(stops(dispatch).stream().filter(stop -> stop.drive().km() > 0).count())
        .isBetween(2L, 3L);
    assertThat(cost).isEqualTo(140);
  }

  @Test
  void takesTheCheapDirection() {
    due("A", 10, 0, 1);
    due("B", 0, 10, 1);
    fixture.road("A", "B", 461).road("B", "A", 45);

    assertThat(order(route())).isEqualTo("BA");
  }

  @Test
  void plansTheRestWhenAMachineCannotBeReached() {
    due("A", 10, 0, 1);
    due("island", 5, 0, 1);
    due("far", 6000, 0, 1);
    fixture.road("D", "island", -1);

    DailyDispatch dispatch = route();

    assertThat(order(dispatch)).isEqualTo("A");
    assertThat(dispatch.unserved())
        .extracting(UnservedMachine::reason)
        .satisfiesExactly(
            island -> assertThat(island).contains("no way"),
            far -> assertThat(far).contains("too far for a shift"));
  }

  @Test
  void reloadsAndPaysForTheVanOnce() {
    fixture.van("van", 2, 100, 1).reloadMinutes = 15.0;
    IntStream.range(0, 4).forEach(i -> due("m" + i, 10, 0, 1));

    assertThat(route().routes())
        .singleElement()
        .satisfies(route -> assertThat(route.trips()).hasSize(2));
    assertThat(cost).isEqualTo(140);
  }

  @Test
  void packsFourVansExactlyInAnyOrder() {
    List<Integer> loads = new ArrayList<>(List.of(1, 1, 2, 4, 2, 4, 8, 8, 1, 2, 1, 2, 4, 4, 8, 8));
    Random random = new Random(1);
    fixture.van("van", 15, 0, 4);
    for (int round = 0; round < 20; round++) {
      Collections.shuffle(loads, random);
      fixture.machines.clear();
      refills.clear();
      loads.forEach(
          load ->
              due("M" + refills.size(), random.nextInt(40) - 20, random.nextInt(40) - 20, load));

      assertThat(route().unserved()).isEmpty();
    }
  }

  @Test
  void usesTheFewestVansWhenTheyCostFarMoreThanDistance() {
    Random random = new Random(2);
    fixture.van("van", 24, 1e9, null);
    IntStream.range(0, 16)
        .forEach(i -> due("M" + i, random.nextInt(60) - 30, random.nextInt(60) - 30, 1 + i % 8));

    assertThat(route().routes()).hasSize(3);
  }

  @Test
  void hasNoRouteWhenNoMachineIsDue() {
    assertThat(route()).isEqualTo(new DailyDispatch(List.of(), List.of()));
  }

  @Test
  void drivesThereAndBackForOneMachine() {
    due("A", 3, 4, 1);

    assertThat(route().routes()).hasSize(1);
    assertThat(cost).isEqualTo(110);
  }

  @Test
  void letsTheVisitsThatAreWorthLeastWaitWhenTheFleetIsShort() {
    fixture.van("van", 2, 100, 1);
    dueWithWorth("A", 1, 5, false);
    dueWithWorth("B", 50, 40, false);
    dueWithWorth("C", 60, 30, false);

    assertThat(route().unserved())
        .singleElement()
        .satisfies(
            left -> assertThat(left.machine() + left.reason()).startsWith("Athe fleet is full"));
  }

  @Test
  void makesAnOptionalVisitOnlyIfItPays() {
    dueWithWorth("A", 10, 0, false);
    dueWithWorth("B", 15, 11, true);
    dueWithWorth("C", -15, 29, true);

    DailyDispatch dispatch = route();

    assertThat(order(dispatch)).isIn("AB", "BA");
    assertThat(dispatch.unserved()).isEmpty();
  }

  @Test
  void sendsAVanThatOnlyTwoVisitsTogetherPayFor() {
    dueWithWorth("A", 10, 70, true);
    dueWithWorth("B", 11, 70, true);

    assertThat(order(route())).hasSize(2);
  }

  @Test
  void keepsAUsualRoundAndRepairsItForTheDay() {
    due("A", 10, 0, 1);
    due("B", 12, 1, 1);
    due("C", 11, 2, 1);
    due("new", 1, 1, 1);
    usualRounds = List.of(new UsualRound("van", List.of(List.of("A", "C", "absent", "B"))));

    assertThat(order(route()).replace("new", "")).isEqualTo("ACB");
  }

  @Test
  void replacesUsualRoundsWhenThatSavesAVan() {
    due("A", 10, 0, 1);
    due("B", 12, 0, 1);
    usualRounds =
        List.of(
            new UsualRound("van", List.of(List.of("A"))),
            new UsualRound("van", List.of(List.of("B"))));

    assertThat(route().routes()).hasSize(1);
  }

  @ParameterizedTest(name = "a van of {0} takes {1} units, of the 40 + √(30² + 40²) wanted")
  @CsvSource({"100, 90", "50, 49"})
  void fillsTheRoomLeftWithPooledSpares(int capacity, int leastLoad) {
    fixture.van("van", capacity, 0, 1).machine("A", 1, 0, 1, 99, 1).machine("B", 2, 0, 1, 99, 1);
    refills.addAll(
        List.of(
            new RefillOrder("A", List.of(new PickLine("cola", 0, 20, 30, 99))),
            new RefillOrder("B", List.of(new PickLine("cola", 0, 20, 40, 99)))));

    assertThat(stops(route()).stream().mapToInt(stop -> stop.refill().load()).sum())
        .isBetween(leastLoad, leastLoad + 1);
  }
}
