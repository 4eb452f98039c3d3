package org.vendplan.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.Slot;
import org.vendplan.formats.network.Band;

/** Adds the parts of the policy profit to the paper's one at a time, against the same customers. */
final class GainBenchmark {
  private static final int DAYS = 90;
  private static final int REPLICATIONS = 3;

  private GainBenchmark() {}

  static void run() throws IOException {
    for (Band band : Band.values()) {
      Rehearsal paper = new Rehearsal(Benchmarks.example(band), Policy.PAPER);
      Territory territory = paper.territory();
      Rehearsal ours = new Rehearsal(territory, Policy.PROFIT);
      double base = profit(paper, false);
      double routes = profit(paper, true);
      double packing = profit(new Rehearsal(territory, Policy.CURRENT, paper.plan()), true);
      double calendars =
          profit(
              new Rehearsal(territory, Policy.PROFIT, filledCompletely(ours.plan(), territory)),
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
  private static double profit(Rehearsal run, boolean searched) {
    return IntStream.rangeClosed(1, REPLICATIONS)
            .parallel()
            .mapToDouble(
                replication ->
                    run.live(DAYS, replication, searched).stream()
                        .mapToDouble(day -> day.ledger().profit())
                        .sum())
            .average()
            .orElseThrow()
        / 1e6;
  }

  private static Plan filledCompletely(Plan plan, Territory territory) {
    List<MachinePlan> machines = new ArrayList<>();
    for (MachinePlan machine : plan.machines()) {
      int depth = territory.market(machine.machine()).machine().compartmentCapacity();
      List<Slot> slots =
          machine.slots().stream()
              .map(
                  slot ->
                      new Slot(slot.product(), slot.compartments(), slot.compartments() * depth))
              .toList();
      Itinerary days = requireNonNull(machine.itinerary());
      List<Itinerary.Visit> visits =
          days.visits().stream()
              .map(
                  visit ->
                      new Itinerary.Visit(
                          visit.opening(),
                          visit.ahead(),
                          slots.stream().map(Slot::fillTo).toList()))
              .toList();
      machines.add(
          new MachinePlan(
              machine.machine(),
              slots,
              machine.intervalDays(),
              machine.firstDay(),
              false,
              new Itinerary(days.days(), visits, days.cycleValue()),
              null));
    }
    return new Plan(machines, List.of(), plan.rounds());
  }
}
