package org.vendplan.simulation.world;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.VisitReport;
import org.vendplan.simulation.customers.CustomerArrivals;
import org.vendplan.simulation.customers.DailyCustomers;

/** Holds the true stock of a depot's machines, and plays one day after another on it. */
public final class DepotSimulator {
  private final DepotTerritory territory;
  private final List<MachineInventory> inventories;

  private DepotSimulator(DepotTerritory territory) {
    this.territory = territory;
    inventories = territory.markets().stream().map(MachineInventory::new).toList();
  }

  /**
   * A machine starts in today's layout where it has one, else at its plan's fill levels. All goods
   * are fresh.
   */
  public static DepotSimulator start(DepotTerritory territory, DepotPlan plan) {
    var depot = new DepotSimulator(territory);
    for (MachinePlan machine : plan.machines()) {
      MachineInventory inventory = depot.inventories.get(territory.indexOf(machine.machine()));
      MachineMarket market = inventory.market;
      SlotLayout slots = machine.slotLayout();
      inventory.pendingChange =
          territory
              .startingLayout(market.machine())
              .map(
                  today ->
                      slots != null
                          ? LayoutChange.toSlots(market, slots)
                          : LayoutChange.between(market, today, machine.layout()))
              .filter(change -> change.compartments() > 0)
              .orElse(null);
      int[] levels =
          market.byIndex(territory.startingStock(market.machine()).orElseGet(machine::fillLevels));
      for (int product = 0; product < levels.length; product++) {
        inventory.add(product, levels[product], 0);
      }
    }
    return depot;
  }

  public static DepotSimulator load(DepotTerritory territory, byte[] saved) {
    var depot = new DepotSimulator(territory);
    ByteBuffer in = ByteBuffer.wrap(saved);
    depot.inventories.forEach(inventory -> inventory.readFrom(in));
    while (in.hasRemaining()) {
      MachineInventory inventory = depot.inventories.get(in.getInt());
      inventory.pendingChange = LayoutChange.readFrom(in, inventory.market);
    }
    return depot;
  }

  /** Each machine's stock, and then the index and the change of each that waits for a layout. */
  public byte[] save() {
    int size = inventories.stream().mapToInt(MachineInventory::sizeInBytes).sum();
    for (MachineInventory inventory : inventories) {
      if (inventory.pendingChange != null) {
        size += Integer.BYTES + inventory.pendingChange.sizeInBytes();
      }
    }
    ByteBuffer out = ByteBuffer.allocate(size);
    inventories.forEach(inventory -> inventory.writeTo(out));
    for (int machine = 0; machine < inventories.size(); machine++) {
      LayoutChange change = inventories.get(machine).pendingChange;
      if (change != null) {
        change.writeTo(out.putInt(machine));
      }
    }
    return out.array();
  }

  /** The stock by machine and product, of the machines that have telemetry. */
  public Map<String, Map<String, Integer>> telemetry() {
    var readings = new LinkedHashMap<String, Map<String, Integer>>();
    for (MachineInventory inventory : inventories) {
      if (inventory.market.machine().telemetry()) {
        readings.put(inventory.market.machine().name(), inventory.unitsByName());
      }
    }
    return readings;
  }

  /** Drives the routes and serves the customers, up to the next day's beginning. */
  public SimulatedDay playDay(int day, List<Route> routes, DailyCustomers customers) {
    var today = new DayInProgress(day, customers);
    var deliveries = new ArrayList<StopDelivery>();
    var reports = new ArrayList<VisitReport>();
    for (Route route : routes) {
      var van = new VanDaySimulator(territory, route, day, today::beginMachine);
      Ledger driving = van.driveRoute();
      today.ledger = today.ledger.plus(driving);
      deliveries.addAll(van.deliveries);
      reports.addAll(van.reports);
    }
    for (int machine = 0; machine < inventories.size(); machine++) {
      if (!today.begun[machine]) {
        today.beginMachine(machine);
      }
    }
    today.finishCurrentMachine();
    return new SimulatedDay(today.ledger, deliveries, reports, today.sales, today.stockouts);
  }

  /**
   * Plays the machines one at a time and adds up their results. A machine is visited once a day at
   * most, so its whole day can be finished before the next machine's begins.
   */
  private final class DayInProgress {
    private final int day;
    private final DailyCustomers customers;
    private final CustomerArrivals arrivals = new CustomerArrivals();
    private final boolean[] begun = new boolean[inventories.size()];
    private final Map<String, Map<String, Integer>> sales = new LinkedHashMap<>();
    private final List<Stockout> stockouts = new ArrayList<>();
    private Ledger ledger = Ledger.EMPTY;
    private @Nullable MachineDaySimulator current;

    DayInProgress(int day, DailyCustomers customers) {
      this.day = day;
      this.customers = customers;
    }

    MachineDaySimulator beginMachine(int machine) {
      if (begun[machine]) {
        String name = territory.markets().get(machine).machine().name();
        throw new IllegalArgumentException("'" + name + "' is on a route twice on day " + day);
      }
      finishCurrentMachine();
      begun[machine] = true;
      arrivals.clear();
      customers.addArrivals(machine, arrivals);
      current = new MachineDaySimulator(territory, inventories.get(machine), arrivals, day);
      return current;
    }

    void finishCurrentMachine() {
      if (current != null) {
        ledger = ledger.plus(current.finishDay());
        sales.put(current.market.machine().name(), current.sales());
        stockouts.addAll(current.stockouts);
      }
    }
  }
}
