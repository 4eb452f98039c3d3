package org.vendplan.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.simulation.customers.CustomerArrivals;
import org.vendplan.simulation.customers.DailyCustomers;
import org.vendplan.simulation.customers.PoissonCustomerGenerator;
import org.vendplan.simulation.world.DepotSimulator;
import org.vendplan.simulation.world.SimulatedDay;

/** What machines and drivers would report of a simulation, and the first choices that it missed. */
final class SimulatedFieldReports {
  final List<ReportedFact> timedSales = new ArrayList<>();
  final List<ReportedFact> dailySales = new ArrayList<>();
  final List<ReportedFact> stockouts = new ArrayList<>();
  final List<ReportedFact> visits = new ArrayList<>();
  final List<ReportedFact> readings = new ArrayList<>();
  long customers;
  long missed;

  private final DepotTerritory territory;
  private final List<int[]> stocks = new ArrayList<>();

  /** Replays the simulator's customers to learn the time of each sale. The totals must agree. */
  SimulatedFieldReports(InProcessSimulation simulation, int days, int replication) {
    territory = simulation.territory();
    var plans =
        simulation.plan().machines().stream().collect(toMap(MachinePlan::machine, plan -> plan));
    for (MachineMarket market : territory.markets()) {
      stocks.add(market.byIndex(requireNonNull(plans.get(market.machine().name())).fillLevels()));
    }
    var generator = new PoissonCustomerGenerator(territory);
    DepotSimulator simulator = DepotSimulator.start(territory, simulation.plan());
    List<InProcessSimulation.DayOutcome> outcomes = simulation.simulate(days, replication, false);
    long sold = 0;
    for (int day = 1; day <= days; day++) {
      DailyCustomers today = generator.customersOn(1, replication, day);
      SimulatedDay result = simulator.playDay(day, outcomes.get(day - 1).routes(), today);
      sold += result.ledger().unitsSold();
      for (int m = 0; m < stocks.size(); m++) {
        var arrivals = new CustomerArrivals();
        today.addArrivals(m, arrivals);
        String name = territory.markets().get(m).machine().name();
        Optional<StopDelivery> delivery =
            result.deliveries().stream()
                .filter(stop -> stop.refill().machine().equals(name) && stop.arrival() != null)
                .findFirst();
        replay(m, day, arrivals, delivery.orElse(null));
      }
    }
    if (sold != timedSales.size()) {
      throw new IllegalStateException(
          "the simulator sold " + sold + ", and the replay " + timedSales.size());
    }
  }

  /** The share of the machines' products that no driver ever found in stock. */
  double shareAlwaysEmpty() {
    Map<List<String>, Boolean> empty = new HashMap<>();
    for (ReportedFact line : visits) {
      boolean foundEmpty = line instanceof ReportedRefill refill && refill.found() == 0;
      empty.merge(List.of(line.machine(), line.product()), foundEmpty, Boolean::logicalAnd);
    }
    return (double) Collections.frequency(empty.values(), true) / empty.size();
  }

  private void replay(int m, int day, CustomerArrivals arrivals, @Nullable StopDelivery delivery) {
    MachineMarket market = territory.markets().get(m);
    String name = market.machine().name();
    int[] stock = stocks.get(m);
    double start = PlanTimeline.startOf(day);
    LocalDateTime morning = territory.timeline().localTime(start);
    for (int j = 0; j < stock.length; j++) {
      readings.add(new StockReading(morning, name, market.products().get(j), stock[j]));
    }
    double visit = delivery == null ? Double.POSITIVE_INFINITY : requireNonNull(delivery.arrival());
    int next = 0;
    for (; next < arrivals.size() && start + arrivals.minute(next) <= visit; next++) {
      serve(market, stock, arrivals, next, start);
    }
    for (int k = 0; delivery != null && k < delivery.filled().size(); k++) {
      String product = delivery.refill().picks().get(k).product();
      int j = market.products().indexOf(product);
      LocalDateTime time = territory.timeline().localTime(visit);
      visits.add(new ReportedRefill(time, name, product, stock[j], delivery.filled().get(k), 0));
      stock[j] += delivery.filled().get(k);
    }
    for (; next < arrivals.size(); next++) {
      serve(market, stock, arrivals, next, start);
    }
  }

  private void serve(
      MachineMarket market, int[] stock, CustomerArrivals arrivals, int customer, double start) {
    customers++;
    int choice = arrivals.firstChoice(customer);
    if (stock[choice] == 0) {
      missed++;
      choice = arrivals.secondChoice(customer);
    }
    if (choice < stock.length && stock[choice] > 0) {
      LocalDateTime time = territory.timeline().localTime(start + arrivals.minute(customer));
      String machine = market.machine().name();
      String product = market.products().get(choice);
      timedSales.add(new Sale(time, machine, product, 1, null, ""));
      dailySales.add(new Sale(time.toLocalDate().atStartOfDay(), machine, product, 1, null, ""));
      if (--stock[choice] == 0) {
        stockouts.add(new ReportedStockout(time, machine, product));
      }
    }
  }
}
