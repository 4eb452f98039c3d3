package org.vendplan.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.calendar.MachineCalendar.CalendarVisit;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.intake.example.DemandBand;

/** Adds the parts of the policy profit to the paper's one at a time, against the same customers. */
final class ProfitGainBenchmark {
  private static final int DAYS = 90;
  private static final int REPLICATIONS = 3;

  private ProfitGainBenchmark() {}

  static void run() throws IOException {
    for (DemandBand band : DemandBand.values()) {
      var paper = new InProcessSimulation(Benchmarks.exampleNetwork(band), Policy.PAPER);
      DepotTerritory territory = paper.territory();
      var ours = new InProcessSimulation(territory, Policy.PROFIT);
      var ourPacking = new InProcessSimulation(territory, Policy.CURRENT, paper.plan());
      var ourCalendar = new InProcessSimulation(territory, Policy.PROFIT, filledCompletely(ours));
      double base = profitInMillions(paper, false);
      double withRoutes = profitInMillions(paper, true);
      double withPacking = profitInMillions(ourPacking, true);
      double withCalendar = profitInMillions(ourCalendar, true);
      double withAll = profitInMillions(ours, true);
      var outlooks = ours.plan().machines().stream().map(plan -> requireNonNull(plan.outlook()));
      double expected = outlooks.mapToDouble(ProfitOutlook::profit).sum() * DAYS / 1e6;
      System.out.printf("%-4s paper %.2f, routes %+.2f,", band, base, withRoutes - base);
      System.out.printf(
          " packing %+.2f, calendars %+.2f, fill levels %+.2f: profit %.2f, expected %.2f%n",
          withPacking - withRoutes,
          withCalendar - withPacking,
          withAll - withCalendar,
          withAll,
          expected);
    }
  }

  private static double profitInMillions(InProcessSimulation simulation, boolean searchRoutes) {
    return IntStream.rangeClosed(1, REPLICATIONS)
        .parallel()
        .mapToObj(replication -> simulation.simulate(DAYS, replication, searchRoutes))
        .mapToDouble(days -> days.stream().mapToDouble(day -> day.ledger().profit()).sum() / 1e6)
        .average()
        .orElseThrow();
  }

  /** The same layouts and visit days, with every compartment filled to the top. */
  private static DepotPlan filledCompletely(InProcessSimulation simulation) {
    List<MachinePlan> machines = new ArrayList<>();
    for (MachinePlan plan : simulation.plan().machines()) {
      int depth = simulation.territory().market(plan.machine()).machine().compartmentCapacity();
      List<ProductAllocation> slots = plan.slots().stream().map(slot -> full(slot, depth)).toList();
      List<Integer> levels = slots.stream().map(ProductAllocation::fillTo).toList();
      MachineCalendar days = requireNonNull(plan.itinerary());
      List<CalendarVisit> visits = new ArrayList<>(days.visits());
      visits.replaceAll(visit -> new CalendarVisit(visit.opening(), visit.ahead(), levels));
      var calendar = new MachineCalendar(days.days(), visits, days.cycleValue());
      machines.add(
          new MachinePlan(
              plan.machine(), slots, plan.intervalDays(), plan.firstDay(), false, calendar, null));
    }
    return new DepotPlan(machines, List.of(), simulation.plan().rounds());
  }

  private static ProductAllocation full(ProductAllocation slot, int depth) {
    return new ProductAllocation(slot.product(), slot.compartments(), slot.compartments() * depth);
  }
}
