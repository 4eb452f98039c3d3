package org.vendplan.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.route.VisitReport;
import org.vendplan.simulation.customers.CustomerArrivals;
import org.vendplan.simulation.customers.PoissonCustomerGenerator;
import org.vendplan.simulation.world.SimulatedDay;

/**
 * Replays simulated days to count each machine's customers who found a carried first choice sold
 * out.
 */
final class SoldOutCounter {
  /** Stock-outs are timed to the second, and the customer who took the last unit was served. */
  private static final double ONE_SECOND = 1.0 / 60;

  private final DepotTerritory territory;
  private final DepotPlan plan;
  private final long[] customers;
  private final long[] soldOut;

  SoldOutCounter(DepotTerritory territory, DepotPlan plan) {
    this.territory = territory;
    this.plan = plan;
    customers = new long[plan.machines().size()];
    soldOut = new long[customers.length];
  }

  void add(int replication, List<SimulatedDay> days) {
    var generator = new PoissonCustomerGenerator(territory);
    var arrivals = new CustomerArrivals();
    for (int m = 0; m < customers.length; m++) {
      MachinePlan machine = plan.machines().get(m);
      List<String> products = territory.market(machine.machine()).products();
      List<NavigableMap<Double, Boolean>> empty =
          products.stream().map(product -> emptyFrom(machine, product, days)).toList();
      for (int day = 1; day <= days.size(); day++) {
        arrivals.clear();
        generator
            .customersOn(1, replication, day)
            .addArrivals(territory.indexOf(machine.machine()), arrivals);
        customers[m] += arrivals.size();
        for (int c = 0; c < arrivals.size(); c++) {
          var state =
              empty
                  .get(arrivals.firstChoice(c))
                  .floorEntry(PlanTimeline.startOf(day) + arrivals.minute(c));
          soldOut[m] += state != null && state.getValue() ? 1 : 0;
        }
      }
    }
  }

  double share() {
    return (double) Arrays.stream(soldOut).sum() / Arrays.stream(customers).sum();
  }

  DoubleStream sharesByMachine() {
    return IntStream.range(0, customers.length)
        .mapToDouble(m -> (double) soldOut[m] / customers[m]);
  }

  /** Whether the product is sold out, from each minute at which that may change. */
  private NavigableMap<Double, Boolean> emptyFrom(
      MachinePlan machine, String product, List<SimulatedDay> days) {
    NavigableMap<Double, Boolean> empty = new TreeMap<>();
    if (!machine.layout().containsKey(product)) {
      return empty;
    }
    for (SimulatedDay day : days) {
      for (StockoutsSeen.Stockout out : day.stockouts()) {
        if (out.machine().equals(machine.machine()) && out.product().equals(product)) {
          empty.put(territory.timeline().minuteOf(out.time()) + ONE_SECOND, true);
        }
      }
      for (VisitReport visit : day.reports()) {
        if (visit.machine().equals(machine.machine()) && visit.minute() != null) {
          empty.put(visit.minute() + 2 * ONE_SECOND, visit.left().getOrDefault(product, 0) == 0);
        }
      }
    }
    return empty;
  }
}
