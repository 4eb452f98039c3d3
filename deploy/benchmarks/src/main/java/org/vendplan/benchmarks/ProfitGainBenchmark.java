package org.vendplan.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.intake.example.DemandBand;

/** Adds the parts of the policy profit to the paper's one at a time, against the same customers. */
final class ProfitGainBenchmark {
  private static final int DAYS = 90;
  private static final int REPLICATIONS = 3;

  private ProfitGainBenchmark() {}

  static void run() throws IOException {
    for (DemandBand band : DemandBand.values()) {
      InProcessSimulation paper =
          new InProcessSimulation(Benchmarks.exampleNetwork(band), Policy.PAPER);
      DepotTerritory territory = paper.territory();
      InProcessSimulation ours = new InProcessSimulation(territory, Policy.PROFIT);
      double base = profit(paper, false);
      double routes = profit(paper, true);
      double packing =
          profit(new InProcessSimulation(territory, Policy.CURRENT, paper.plan()), true);
      double calendars =
          profit(
              new InProcessSimulation(
                  territory, Policy.PROFIT, filledCompletely(ours.plan(), territory)),
              true);
      double all = profit(ours, true);
      double expected =
          ours.plan().machines().stream()
                  .mapToDouble(plan -> requireNonNull(plan.outlook()).profit())
                  .sum()
              * DAYS
              / 1e6;
      System.out.printf(
          "%-4s paper %.2f, routes %+.2f, packing %+.2f, calendars %+.2f, fill levels %+.2f: profit"
              + " %.2f, expected %.2f%n",
          band,
          base,
          routes - base,
          packing - routes,
          calendars - packing,
          all - calendars,
          all,
          expected);
    }
  }

  /** In millions. */
  private static double profit(InProcessSimulation run, boolean searched) {
    return IntStream.rangeClosed(1, REPLICATIONS)
            .parallel()
            .mapToDouble(
                replication ->
                    run.simulate(DAYS, replication, searched).stream()
                        .mapToDouble(day -> day.ledger().profit())
                        .sum())
            .average()
            .orElseThrow()
        / 1e6;
  }

  private static DepotPlan filledCompletely(DepotPlan plan, DepotTerritory territory) {
    List<MachinePlan> machines = new ArrayList<>();
    for (MachinePlan machine : plan.machines()) {
      int depth = territory.market(machine.machine()).machine().compartmentCapacity();
      List<ProductAllocation> slots =
          machine.slots().stream()
              .map(
                  slot ->
                      new ProductAllocation(
                          slot.product(), slot.compartments(), slot.compartments() * depth))
              .toList();
      MachineCalendar days = requireNonNull(machine.itinerary());
      List<MachineCalendar.CalendarVisit> visits =
          days.visits().stream()
              .map(
                  visit ->
                      new MachineCalendar.CalendarVisit(
                          visit.opening(),
                          visit.ahead(),
                          slots.stream().map(ProductAllocation::fillTo).toList()))
              .toList();
      machines.add(
          new MachinePlan(
              machine.machine(),
              slots,
              machine.intervalDays(),
              machine.firstDay(),
              false,
              new MachineCalendar(days.days(), visits, days.cycleValue()),
              null));
    }
    return new DepotPlan(machines, List.of(), plan.rounds());
  }
}
