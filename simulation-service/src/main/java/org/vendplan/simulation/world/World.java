package org.vendplan.simulation.world;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.Delivery;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Route;
import org.vendplan.domain.plan.VisitReport;
import org.vendplan.simulation.customers.Arrivals;
import org.vendplan.simulation.customers.Customers;

/** The true stock of a depot's machines between two days. */
public final class World {
  private final Territory territory;
  private final List<Stock> stocks;

  private World(Territory territory, Function<Market, Stock> stock) {
    this.territory = territory;
    stocks = territory.markets().stream().map(stock).toList();
  }

  /** Every machine at its fill levels, with fresh goods. */
  public static World start(Territory territory, Plan plan) {
    World world = new World(territory, market -> new Stock(market.size()));
    for (MachinePlan machine : plan.machines()) {
      Market market = territory.market(machine.machine());
      int[] levels = market.units(machine.fillLevels());
      for (int i = 0; i < levels.length; i++) {
        world
            .stocks
            .get(territory.positionOf(machine.machine()))
            .add(i, levels[i], market.shelfLife()[i] * Hours.DAY);
      }
    }
    return world;
  }

  public static World load(Territory territory, byte[] saved) {
    ByteBuffer in = ByteBuffer.wrap(saved);
    return new World(territory, market -> Stock.read(in, market.size()));
  }

  public byte[] save() {
    ByteBuffer out = ByteBuffer.allocate(stocks.stream().mapToInt(Stock::bytes).sum());
    stocks.forEach(stock -> stock.write(out));
    return out.array();
  }

  /** The stock of the machines that report it. */
  public Map<String, Map<String, Integer>> telemetry() {
    Map<String, Map<String, Integer>> readings = new LinkedHashMap<>();
    for (int m = 0; m < stocks.size(); m++) {
      Market market = territory.markets().get(m);
      if (market.machine().telemetry()) {
        readings.put(market.machine().name(), stocks.get(m).named(market));
      }
    }
    return readings;
  }

  /** Drives the routes and serves the customers, up to the next day's beginning. */
  public DayResult live(int day, List<Route> routes, Customers customers) {
    Books books = new Books(day, customers);
    for (Route route : routes) {
      Drive drive = new Drive(territory, route, day, books::open);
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
    return new DayResult(
        books.ledger, books.deliveries, books.reports, books.sales, books.stockouts);
  }

  /** A machine is visited once a day at most, so one is finished before the next is begun. */
  private final class Books {
    private final int day;
    private final Customers customers;
    private final Arrivals arrivals = new Arrivals();
    private final boolean[] opened = new boolean[stocks.size()];
    private final List<Delivery> deliveries = new ArrayList<>();
    private final List<VisitReport> reports = new ArrayList<>();
    private final Map<String, Map<String, Integer>> sales = new LinkedHashMap<>();
    private final List<StockoutsSeen.Stockout> stockouts = new ArrayList<>();
    private Ledger ledger = Ledger.EMPTY;
    private @Nullable MachineDay last;
    private int position;

    Books(int day, Customers customers) {
      this.day = day;
      this.customers = customers;
    }

    MachineDay open(int machine) {
      Market market = territory.markets().get(machine);
      if (opened[machine]) {
        throw new IllegalArgumentException(
            "'" + market.machine().name() + "' is on a route twice on day " + day);
      }
      closeLast();
      opened[machine] = true;
      position = machine;
      arrivals.clear();
      customers.arriveAt(machine, arrivals);
      last = new MachineDay(market, stocks.get(machine), arrivals, day);
      return last;
    }

    void closeLast() {
      if (last == null) {
        return;
      }
      Market market = territory.markets().get(position);
      String name = market.machine().name();
      ledger = ledger.plus(last.close(territory.settings().costs()));
      sales.put(name, last.sales());
      for (MachineDay.RanOut out : last.ranOut()) {
        stockouts.add(
            new StockoutsSeen.Stockout(
                name,
                market.products().get(out.product()),
                territory.timeline().localTime(Timeline.startOf(day) + out.minute())));
      }
    }
  }
}
