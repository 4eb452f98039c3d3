package org.vendplan.simulation.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.VisitReport;
import org.vendplan.simulation.customers.DailyCustomers;

class DepotSimulatorTest {
  private static final int COLA = 0;
  private static final int TEA = 1;
  private static final int GIVE_UP = 2;

  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 4, 1)
          .product("tea", 2, 1)
          .machine("A", 60, 0, 2, 5, 1, 1);

  private DepotSimulator start(int level) {
    List<ProductAllocation> slots =
        List.of(new ProductAllocation("cola", 1, level), new ProductAllocation("tea", 1, level));
    return DepotSimulator.start(
        fixture.territory(),
        new DepotPlan(
            fixture.machines.stream()
                .map(m -> new MachinePlan(m.name(), slots, 1, 2, false))
                .toList(),
            List.of()));
  }

  /** The first machine's customers, each as minute, first choice and second choice. */
  private static DailyCustomers customers(int... triples) {
    return (machine, arrivals) -> {
      for (int i = 0; machine == 0 && i < triples.length; i += 3) {
        arrivals.add(triples[i], triples[i + 1], triples[i + 2]);
      }
    };
  }

  private static RouteStop stop(String machine, int packed, int fillTo) {
    return new RouteStop(
        new RefillOrder(machine, List.of(new PickLine("cola", 0, packed, fillTo))),
        new RouteLeg(60, 60),
        new RouteLeg(50, 50));
  }

  private static List<Route> route(RouteStop... stops) {
    return List.of(new Route("D-1", "van", List.of(List.of(stops))));
  }

  @Test
  void keepsTheLedgerOfADayWithSubstitution() {
    fixture.costs = new CostRates(0.1, 0.25, 3, 5);

    SimulatedDay day =
        start(1)
            .playDay(
                1,
                List.of(),
                customers(360, COLA, TEA, 400, COLA, GIVE_UP, 720, COLA, TEA, 800, TEA, COLA));

    // Cola stood for a quarter of the day and tea for half of it.
    assertThat(day.ledger())
        .usingRecursiveComparison()
        .withComparatorForType((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : 1, Double.class)
        .isEqualTo(
            new Ledger(
                6, 2, 0.1 * (4 * 0.25 + 2 * 0.5), 1.5 + 3 * 2 + 5, 0, 0, 0, 2, 1, 2, 0, 0, 0));
    assertThat(day.sales()).isEqualTo(Map.of("A", Map.of("cola", 1, "tea", 1)));
    assertThat(day.stockouts())
        .extracting(out -> out.product() + " " + out.time())
        .containsExactly("cola 2026-01-05T14:00", "tea 2026-01-05T20:00");
  }

  @Test
  void servesACustomerAtTheInstantOfArrivalFirst() {
    SimulatedDay day =
        start(0)
            .playDay(1, route(stop("A", 5, 3)), customers(60, COLA, GIVE_UP, 61, COLA, GIVE_UP));

    assertThat(day.ledger())
        .extracting(Ledger::unitsSold, Ledger::unitsLost, Ledger::km, Ledger::transportFixed)
        .containsExactly(1L, 1L, 110.0, 100.0);
    assertThat(day.reports()).containsExactly(new VisitReport("A", 60.0, Map.of("cola", 3)));
  }

  @Test
  void servesTheCustomersOfAMachineThatNoVanVisits() {
    fixture.machine("B", 0, 0, 2, 5, 1, 1);

    SimulatedDay day = start(1).playDay(1, route(stop("B", 1, 2)), customers(10, TEA, GIVE_UP));

    assertThat(day.sales()).isEqualTo(Map.of("A", Map.of("tea", 1), "B", Map.of()));
  }

  @Test
  void refusesRoutesThatVisitAMachineTwice() {
    List<Route> twice = route(stop("A", 2, 1), stop("A", 2, 1));

    assertThatThrownBy(() -> start(0).playDay(4, twice, customers()))
        .hasMessage("'A' is on a route twice on day 4");
  }

  @Test
  void sellsTheOldestFirstAndWastesWhatExpires() {
    fixture.products.set(0, new Product("cola", 4, 1.5, "", null, 2));
    DepotSimulator depot = start(3);
    depot.playDay(1, List.of(), customers());

    // Two fresh units join three that expire at this day's end; one old unit sells.
    SimulatedDay second = depot.playDay(2, route(stop("A", 2, 5)), customers(100, COLA, GIVE_UP));
    SimulatedDay third =
        DepotSimulator.load(fixture.territory(), depot.save())
            .playDay(3, List.of(), customers(1, COLA, GIVE_UP, 2, COLA, GIVE_UP, 3, COLA, GIVE_UP));

    assertThat(second.ledger().waste()).isEqualTo(2 * 1.5);
    assertThat(third.ledger())
        .extracting(Ledger::unitsSold, Ledger::unitsLost, Ledger::waste)
        .containsExactly(2L, 1L, 0.0);
  }

  @Test
  void showsOnlyTheStockOfMachinesWithTelemetry() {
    fixture.telemetry = true;
    fixture.machine("B", 0, 0, 2, 5, 1, 1);

    assertThat(start(2).telemetry()).isEqualTo(Map.of("B", Map.of("cola", 2, "tea", 2)));
  }

  @Test
  void drivesToALockedDoorAndDoesNothing() {
    fixture.shut("A", 1, 1);

    SimulatedDay day = start(0).playDay(1, route(stop("A", 5, 3)), customers(61, COLA, GIVE_UP));

    assertThat(day.ledger())
        .extracting(Ledger::visits, Ledger::unitsSold, Ledger::km)
        .containsExactly(0L, 0L, 110.0);
    assertThat(day.reports()).isEmpty();
  }
}
