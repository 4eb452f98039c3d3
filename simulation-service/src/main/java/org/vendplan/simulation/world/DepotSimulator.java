package org.vendplan.simulation.world;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.VisitReport;
import org.vendplan.simulation.customers.CustomerArrivals;
import org.vendplan.simulation.customers.DailyCustomers;

/** The true stock of a depot's machines between two days. */
public final class DepotSimulator {
  private final DepotTerritory territory;
  private final List<MachineInventory> stocks;

  private DepotSimulator(
      DepotTerritory territory, Function<MachineMarket, MachineInventory> stock) {
    this.territory = territory;
    stocks = territory.markets().stream().map(stock).toList();
  }

  /** Every machine at its fill levels, with fresh goods. */
  public static DepotSimulator start(DepotTerritory territory, DepotPlan plan) {
    DepotSimulator world =
        new DepotSimulator(territory, market -> new MachineInventory(market.size()));
    for (MachinePlan machine : plan.machines()) {
      MachineMarket market = territory.market(machine.machine());
      int[] levels = market.byIndex(machine.fillLevels());
      for (int i = 0; i < levels.length; i++) {
        world
            .stocks
            .get(territory.indexOf(machine.machine()))
            .add(i, levels[i], market.shelfLife()[i] * DailyHours.MINUTES_PER_DAY);
      }
    }
    return world;
  }

  public static DepotSimulator load(DepotTerritory territory, byte[] saved) {
    ByteBuffer in = ByteBuffer.wrap(saved);
    return new DepotSimulator(territory, market -> MachineInventory.read(in, market.size()));
  }

  public byte[] save() {
    ByteBuffer out = ByteBuffer.allocate(stocks.stream().mapToInt(MachineInventory::bytes).sum());
    stocks.forEach(stock -> stock.write(out));
    return out.array();
  }

  /** The stock of the machines that report it. */
  public Map<String, Map<String, Integer>> telemetry() {
    Map<String, Map<String, Integer>> readings = new LinkedHashMap<>();
    for (int m = 0; m < stocks.size(); m++) {
      MachineMarket market = territory.markets().get(m);
      if (market.machine().telemetry()) {
        readings.put(market.machine().name(), stocks.get(m).named(market));
      }
    }
    return readings;
  }

  /** Drives the routes and serves the customers, up to the next day's beginning. */
  public SimulatedDay playDay(int day, List<Route> routes, DailyCustomers customers) {
    DayInProgress books = new DayInProgress(day, customers);
    for (Route route : routes) {
      VanDaySimulator drive = new VanDaySimulator(territory, route, day, books::open);
      Ledger driving = drive.run();
      books.ledger = books.ledger.plus(driving);
      books.deliveries.addAll(drive.deliveries());
      books.reports.addAll(drive.reports());
    }
    for (int m = 0; m < stocks.size(); m++) {
      if (!books.opened[m]) {
        books.open(m);
      }
    }
    books.closeLast();
    return new SimulatedDay(
        books.ledger, books.deliveries, books.reports, books.sales, books.stockouts);
  }

  /** A machine is visited once a day at most, so one is finished before the next is begun. */
  private final class DayInProgress {
    private final int day;
    private final DailyCustomers customers;
    private final CustomerArrivals arrivals = new CustomerArrivals();
    private final boolean[] opened = new boolean[stocks.size()];
    private final List<StopDelivery> deliveries = new ArrayList<>();
    private final List<VisitReport> reports = new ArrayList<>();
    private final Map<String, Map<String, Integer>> sales = new LinkedHashMap<>();
    private final List<StockoutsSeen.Stockout> stockouts = new ArrayList<>();
    private Ledger ledger = Ledger.EMPTY;
    private @Nullable MachineDaySimulator last;
    private int position;

    DayInProgress(int day, DailyCustomers customers) {
      this.day = day;
      this.customers = customers;
    }

    MachineDaySimulator open(int machine) {
      MachineMarket market = territory.markets().get(machine);
      if (opened[machine]) {
        throw new IllegalArgumentException(
            "'" + market.machine().name() + "' is on a route twice on day " + day);
      }
      closeLast();
      opened[machine] = true;
      position = machine;
      arrivals.clear();
      customers.addArrivals(machine, arrivals);
      last = new MachineDaySimulator(market, stocks.get(machine), arrivals, day);
      return last;
    }

    void closeLast() {
      if (last == null) {
        return;
      }
      MachineMarket market = territory.markets().get(position);
      String name = market.machine().name();
      ledger = ledger.plus(last.close(territory.settings().costs()));
      sales.put(name, last.sales());
      for (MachineDaySimulator.ProductStockout out : last.ranOut()) {
        stockouts.add(
            new StockoutsSeen.Stockout(
                name,
                market.products().get(out.product()),
                territory.timeline().localTime(PlanTimeline.startOf(day) + out.minute())));
      }
    }
  }
}
