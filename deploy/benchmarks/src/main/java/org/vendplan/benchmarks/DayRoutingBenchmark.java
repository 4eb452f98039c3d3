package org.vendplan.benchmarks;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.paper.NearestNodeRouter;
import org.vendplan.routing.search.SearchBudget;

/** The paper's own days: its rule and a search of 20 ms, against a search of 5 s. */
final class DayRoutingBenchmark {
  private static final int QUICK_SEEDS = 5;

  private DayRoutingBenchmark() {}

  static void run(BenchmarkOptions options) throws IOException {
    Map<String, DoubleSummaryStatistics> gaps = new LinkedHashMap<>();
    for (DemandBand band : DemandBand.values()) {
      InProcessSimulation run =
          new InProcessSimulation(Benchmarks.exampleNetwork(band), Policy.PAPER);
      List<List<RefillOrder>> days =
          run.simulate(60).stream()
              .map(InProcessSimulation.RehearsedDay::refills)
              .filter(refills -> refills.size() >= 10)
              .collect(
                  Collectors.toMap(
                      refills -> refills.stream().map(RefillOrder::machine).toList(),
                      refills -> refills,
                      (first, again) -> first,
                      LinkedHashMap::new))
              .values()
              .stream()
              .limit((long) options.number("days", 8))
              .toList();
      for (List<RefillOrder> refills : days) {
        System.out.printf("%-4s %2d stops:", band, refills.size());
        measure(run.territory(), refills, options.number("seconds", 5))
            .forEach(
                (name, gap) -> {
                  System.out.printf("   %s %+.2f%%", name, gap);
                  gaps.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(gap);
                });
        System.out.println();
      }
    }
    System.out.println(
        gaps.entrySet().stream()
            .map(
                gap ->
                    String.format(
                        "%s: mean %+.2f%%, worst day %+.2f%%",
                        gap.getKey(), gap.getValue().getAverage(), gap.getValue().getMax()))
            .collect(Collectors.joining("; ")));
  }

  /** Gaps in percent. The quick search's time includes building its problem. */
  private static Map<String, Double> measure(
      DepotTerritory territory, List<RefillOrder> refills, double seconds) {
    TravelMatrix travel = new TravelMatrix(territory);
    ToDoubleBiFunction<SearchBudget, Integer> search =
        (effort, seed) ->
            cost(
                territory,
                new DayRouter(territory, travel, refills).route(List.of(), effort, seed));
    double best = search.applyAsDouble(SearchBudget.seconds(seconds), 0);
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put(
        "paper's rule", cost(territory, NearestNodeRouter.route(territory, travel, 1, refills)));
    costs.put(
        "20 ms",
        IntStream.rangeClosed(1, QUICK_SEEDS)
            .mapToDouble(seed -> search.applyAsDouble(SearchBudget.seconds(0.02), seed))
            .average()
            .orElseThrow());
    costs.put(
        "a simulation's effort",
        cost(territory, new DayRouter(territory, travel, refills).route(List.of())));
    costs.replaceAll((name, cost) -> 100 * (cost / best - 1));
    return costs;
  }

  private static double cost(DepotTerritory territory, DailyDispatch dispatch) {
    double cost = dispatch.unserved().isEmpty() ? 0 : Double.NaN;
    for (Route route : dispatch.routes()) {
      VehicleType van = territory.vehicle(route.vehicle());
      double km =
          route.trips().stream()
              .mapToDouble(
                  trip ->
                      trip.stream().mapToDouble(stop -> stop.drive().km()).sum()
                          + trip.get(trip.size() - 1).home().km())
              .sum();
      cost += van.costPerDay() + van.costPerKm() * km;
    }
    return cost;
  }
}
