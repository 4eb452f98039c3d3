package org.vendplan.simulation.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Packing;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.VisitReport;
import org.vendplan.simulation.customers.CustomerArrivals;

/** Every leg out takes 60 minutes and km, the way home 50, and a visit 10 minutes. */
class VanDaySimulatorTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 4, 1).machine("A", 60, 0, 1, 5, 1);

  private static RouteStop stop(String machine, int packed) {
    var order = new RefillOrder(machine, List.of(new PickLine("cola", 0, packed, 5)));
    return new RouteStop(order, new RouteLeg(60, 60), new RouteLeg(50, 50));
  }

  /** All machines are empty, and have no customers. */
  private VanDaySimulator van(int day, List<List<RouteStop>> trips) {
    DepotTerritory territory = fixture.territory();
    return new VanDaySimulator(
        territory,
        new Route("D-1", "van", trips),
        day,
        machine -> {
          var empty = new MachineInventory(territory.markets().get(machine));
          return new MachineDaySimulator(territory, empty, new CustomerArrivals(), day);
        });
  }

  @Test
  void costsAVanDayAndItsKilometres() {
    assertThat(van(1, List.of(List.of(stop("A", 5)))).driveRoute())
        .isEqualTo(new Ledger(0, 0, 0, 0, 100, 110, 0, 0, 0, 0, 1, 1, 110));
  }

  @Test
  void reportsItsArrivalSinceDayOneBeganAndTheStockThatItLeft() {
    VanDaySimulator van = van(3, List.of(List.of(stop("A", 4))));

    van.driveRoute();

    assertThat(van.reports)
        .containsExactly(new VisitReport("A", 2 * 1440 + 60.0, Map.of("cola", 4)));
  }

  @Test
  void poolsTheLoadAndDrivesHomeWhenItIsGone() {
    fixture.machine("B", 0, 0, 1, 5, 1).machine("C", 0, 0, 1, 5, 1);
    VanDaySimulator van = van(1, List.of(List.of(stop("A", 2), stop("B", 2), stop("C", 2))));

    Ledger ledger = van.driveRoute();

    assertThat(van.deliveries)
        .extracting(stop -> stop.filled().get(0), StopDelivery::arrival)
        .containsExactly(tuple(5, 60.0), tuple(1, 130.0), tuple(0, null));
    assertThat(van.reports).endsWith(new VisitReport("C", null, Map.of()));
    assertThat(ledger).extracting(Ledger::visits, Ledger::km).containsExactly(2L, 170.0);
  }

  @Test
  void visitsItsFirstStopEvenWithNothingPacked() {
    assertThat(van(1, List.of(List.of(stop("A", 0)))).driveRoute().visits()).isEqualTo(1);
  }

  @Test
  void waitsForAMachineToOpen() {
    fixture.open = new DailyHours(10 * 60, 18 * 60);
    fixture.machine("B", 0, 0, 1, 5, 1);
    VanDaySimulator van = van(1, List.of(List.of(stop("B", 1))));

    van.driveRoute();

    assertThat(van.deliveries).extracting(StopDelivery::arrival).containsExactly(120.0);
  }

  @Test
  void reloadsBetweenTripsWithinOneVanDay() {
    fixture.reloadMinutes = 25.0;
    fixture.machine("B", 0, 0, 1, 5, 1);
    VanDaySimulator van = van(1, List.of(List.of(stop("B", 1)), List.of(stop("A", 1))));

    Ledger ledger = van.driveRoute();

    assertThat(van.deliveries)
        .extracting(StopDelivery::trip, StopDelivery::stop, StopDelivery::arrival)
        .containsExactly(tuple(1, 1, 60.0), tuple(2, 2, 60.0 + 10 + 50 + 25 + 60));
    assertThat(ledger.vanDays()).isEqualTo(1);
  }

  @Test
  void aMachineGetsOnlyWhatItsToteHolds() {
    fixture.packing = Packing.TOTES;
    fixture.machine("B", 0, 0, 1, 5, 1).machine("C", 0, 0, 1, 5, 1);
    VanDaySimulator van = van(1, List.of(List.of(stop("A", 2), stop("B", 9), stop("C", 2))));

    van.driveRoute();

    assertThat(van.deliveries).extracting(stop -> stop.filled().get(0)).containsExactly(2, 5, 2);
  }
}
