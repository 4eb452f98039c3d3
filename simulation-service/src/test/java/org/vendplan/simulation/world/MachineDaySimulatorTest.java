package org.vendplan.simulation.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.simulation.customers.CustomerArrivals;

class MachineDaySimulatorTest {
  private static final int COLA = 0;
  private static final int MILK = 1;
  private static final int GIVE_UP = 2;

  private final CustomerArrivals arrivals = new CustomerArrivals();

  /**
   * Day 2 of a machine whose milk was delivered at minute 720 of day 1 and keeps for a day. Holding
   * a unit for a day costs half its price: 2 for cola, and 1 for milk.
   */
  private MachineDaySimulator machineWith(int cola, int milk) {
    var fixture = new NetworkFixture().product("cola", 4, 1);
    fixture.products.add(new Product("milk", 2, 1.5, "", null, 1));
    fixture.costs = new CostRates(0.5, 0, 0, 0);
    DepotTerritory territory = fixture.machine("A", 1, 0, 2, 9, 1, 1).territory();
    var inventory = new MachineInventory(territory.market("A"));
    inventory.add(COLA, cola, 720);
    inventory.add(MILK, milk, 720);
    return new MachineDaySimulator(territory, inventory, arrivals, 2);
  }

  private static RefillOrder colaUpTo(int fillTo) {
    return new RefillOrder("A", List.of(new PickLine("cola", 0, 0, fillTo)));
  }

  private static Map<String, Integer> vanWithCola(int units) {
    return new HashMap<>(Map.of("cola", units));
  }

  @Test
  void sellsTheSecondChoiceWhenTheFirstIsOut() {
    arrivals.add(10, MILK, COLA);
    MachineDaySimulator machine = machineWith(3, 0);

    assertThat(machine.finishDay())
        .extracting(Ledger::revenue, Ledger::purchase, Ledger::unitsSold, Ledger::unitsSubstituted)
        .containsExactly(4.0, 1.0, 1L, 1L);
    assertThat(machine.sales()).isEqualTo(Map.of("cola", 1));
  }

  @Test
  void losesTheSaleWhenBothChoicesAreOutOrTheCustomerGivesUp() {
    arrivals.add(10, MILK, COLA);
    arrivals.add(20, COLA, GIVE_UP);

    assertThat(machineWith(0, 0).finishDay())
        .extracting(Ledger::unitsSold, Ledger::unitsSubstituted, Ledger::unitsLost)
        .containsExactly(0L, 0L, 2L);
  }

  @Test
  void topsUpNoHigherThanTheFillLevel() {
    Map<String, Integer> van = vanWithCola(9);

    assertThat(machineWith(2, 0).refill(60, colaUpTo(5), van)).containsExactly(3);
    assertThat(van).isEqualTo(Map.of("cola", 6));
  }

  @Test
  void topsUpOnlyAsFarAsTheVansLoadGoes() {
    assertThat(machineWith(2, 0).refill(60, colaUpTo(5), vanWithCola(1))).containsExactly(1);
  }

  @Test
  void takesNothingOutOfAMachineAboveItsFillLevel() {
    MachineDaySimulator machine = machineWith(7, 0);

    assertThat(machine.refill(60, colaUpTo(5), vanWithCola(9))).containsExactly(0);
    assertThat(machine.inventory.unitsByName()).isEqualTo(Map.of("cola", 7));
  }

  @Test
  void chargesHoldingFromDeliveryToSale() {
    arrivals.add(720, COLA, GIVE_UP);
    MachineDaySimulator machine = machineWith(0, 0);

    machine.refill(360, colaUpTo(2), vanWithCola(2));

    // One unit stands for a quarter of the day, and the other for three quarters.
    assertThat(machine.finishDay().holding()).isEqualTo(2 * (0.25 + 0.75));
  }

  @Test
  void sellsUpToTheInstantOfExpiryAndWastesTheRest() {
    arrivals.add(720, MILK, GIVE_UP);
    arrivals.add(721, MILK, GIVE_UP);

    assertThat(machineWith(0, 3).finishDay())
        .extracting(Ledger::unitsSold, Ledger::unitsLost, Ledger::waste)
        .containsExactly(1L, 1L, 2 * 1.5);
  }

  @Test
  void reportsAStockoutWhenTheLastUnitSellsOrExpires() {
    arrivals.add(60, COLA, GIVE_UP);
    MachineDaySimulator machine = machineWith(1, 3);

    machine.finishDay();

    assertThat(machine.stockouts)
        .containsExactly(
            new Stockout("A", "cola", LocalDateTime.parse("2026-01-06T09:00")),
            new Stockout("A", "milk", LocalDateTime.parse("2026-01-06T20:00")));
  }

  @Test
  void chargesHoldingForExpiredUnitsUntilADriverTakesThemOut() {
    MachineDaySimulator visited = machineWith(0, 4);
    visited.refill(1080, colaUpTo(0), vanWithCola(0));

    assertThat(visited.finishDay().holding()).isEqualTo(4 * 0.75);
    assertThat(machineWith(0, 4).finishDay().holding()).isEqualTo(4);
  }
}
