package org.vendplan.simulation.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;

/** Today A has three compartments of cola, of 5 units each. The plan gives two of them to tea. */
class LayoutChangeTest {
  private DepotTerritory territory;
  private DepotSimulator depot;

  @BeforeEach
  void start() {
    var fixture = new NetworkFixture().product("cola", 4, 1).product("tea", 2, 1);
    fixture.telemetry = true;
    fixture.operationSettings = new OperationSettings(60, 1.5, 56, Map.of(), Map.of(), null);
    fixture.machine("A", 60, 0, 3, 5, 1, 1).withExactForecasts();
    fixture.planograms.add(new Planogram("A", Map.of("cola", 3), 7, 1));
    territory = fixture.territory();
    var slots = List.of(new ProductAllocation("cola", 1, 4), new ProductAllocation("tea", 2, 8));
    var plan = new DepotPlan(List.of(new MachinePlan("A", slots, 1, 2, false)), List.of());
    depot = DepotSimulator.start(territory, plan);
  }

  /** Like the service, this keeps only the saved bytes from one day to the next. */
  private SimulatedDay play(int day, boolean visit) {
    var order =
        new RefillOrder("A", List.of(new PickLine("cola", 0, 4, 4), new PickLine("tea", 0, 8, 8)));
    var stop = new RouteStop(order, new RouteLeg(60, 60), new RouteLeg(60, 60));
    var route = new Route("D-1", "van", List.of(List.of(stop)));
    depot = DepotSimulator.load(territory, depot.save());
    return depot.playDay(day, visit ? List.of(route) : List.of(), (machine, arrivals) -> {});
  }

  @Test
  void staysFullInTodaysLayoutUntilTheFirstVisit() {
    assertThat(play(1, false).ledger().operating()).isZero();
    assertThat(depot.telemetry()).isEqualTo(Map.of("A", Map.of("cola", 15)));
  }

  @Test
  void takesBackWhatNoLongerFitsWithoutWaste() {
    assertThat(play(1, true).ledger().waste()).isZero();
    assertThat(depot.telemetry()).isEqualTo(Map.of("A", Map.of("cola", 5, "tea", 8)));
  }

  @Test
  void paysForEachCompartmentOnce() {
    assertThat(play(1, true).ledger().operating()).isEqualTo(2 * 1.5);
    assertThat(play(2, true).ledger().operating()).isZero();
  }
}
