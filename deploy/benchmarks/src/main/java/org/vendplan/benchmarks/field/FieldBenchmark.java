package org.vendplan.benchmarks.field;

import static java.util.Comparator.comparingDouble;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.routing.geography.TravelMatrix;

/** Runs one made-up business in several ways, on the same customers, and compares the books. */
public final class FieldBenchmark {
  private static final LocalDate START = LocalDate.of(2026, 4, 6);

  private final MadeUpBusiness business;
  private final LocalDate first;
  private final LocalDate last;
  private final int days;
  private final Network network;
  private final DepotTerritory territory;

  public FieldBenchmark(long seed, int machines, int historyWeeks, int days, Path folder)
      throws IOException {
    this.days = days;
    business = new MadeUpBusiness(seed, machines);
    first = START.minusWeeks(historyWeeks);
    last = START.plusDays(days - 1);
    List<ReportedFact> history = new ArrayList<>();
    worldAtStart(history);
    network = new OperatorFiles(folder).write(business, history, START, last);
    territory = new DepotTerritory(network, network.activeDepots().get(0));
  }

  public void print() {
    FieldWorld rival = bestThresholdRule();
    System.out.println("way          profit    gain  visits  van days  changes  locked doors");
    print("threshold", rival, rival);
    print("kept", operate(false), rival);
    print("profit", operate(true), rival);
  }

  /** With the share that turns out best. */
  FieldWorld bestThresholdRule() {
    var rules = DoubleStream.of(0.25, 0.35, 0.45, 0.55).mapToObj(ThresholdRule::new);
    return rules.map(this::follow).max(comparingDouble(world -> world.profit)).orElseThrow();
  }

  /** Under profit, whose proposals are accepted at the start and then every week, or never. */
  FieldWorld operate(boolean acceptProposals) {
    FieldWorld world = worldAtStart(new ArrayList<>());
    var operation = new InProcessOperation(network);
    List<ReportedFact> counts = new ArrayList<>();
    for (FieldWorld.MachineStock stock : world.machines.values()) {
      for (String product : stock.layout.keySet()) {
        counts.add(
            new StockReading(
                START.atStartOfDay(), stock.machine.name(), product, stock.units(product).size()));
      }
    }
    operation.review(1, counts, Set.of());
    for (int day = 1; day <= days; day++) {
      if (acceptProposals && day % 7 == 1) {
        operation.acceptProposals();
      }
      InProcessOperation.IssuedDay issued = operation.issue(day);
      world.drive(territory, day, issued.dispatch(), issued.newLayouts());
      operation.review(
          day + 1, world.endDate(territory.timeline().date(day)), issued.newLayouts().keySet());
    }
    return world;
  }

  private FieldWorld follow(ThresholdRule rule) {
    FieldWorld world = worldAtStart(new ArrayList<>());
    var travel = new TravelMatrix(territory);
    for (int day = 1; day <= days; day++) {
      world.drive(territory, day, rule.dispatch(world, territory, travel, day), Map.of());
      world.endDate(territory.timeline().date(day));
    }
    return world;
  }

  /** Plays the weeks in which each machine was filled on a fixed weekday, and clears the books. */
  private FieldWorld worldAtStart(List<ReportedFact> history) {
    var world = new FieldWorld(business, first, last);
    for (LocalDate date : first.datesUntil(START).toList()) {
      int index = 0;
      for (FieldWorld.MachineStock stock : world.machines.values()) {
        boolean itsWeekday = date.getDayOfWeek().getValue() == 1 + index++ % 5;
        if (date.equals(first) || (itsWeekday && !stock.machine.isShutOn(date))) {
          world.fillUp(stock, date.atTime(date.equals(first) ? 3 : 10, 0));
        }
      }
      history.addAll(world.endDate(date));
    }
    world.profit = 0;
    return world;
  }

  private static void print(String way, FieldWorld world, FieldWorld rival) {
    double gain = 100 * (world.profit / rival.profit - 1);
    System.out.printf(
        Locale.ROOT,
        "%-10s %8.0f %+6.1f%% %7d %9d %8d %13d%n",
        way,
        world.profit,
        gain,
        world.visits,
        world.vanDays,
        world.changes,
        world.lockedDoors);
  }
}
