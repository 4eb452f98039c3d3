package org.vendplan.benchmarks;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.paper.NearestNodeRouter;
import org.vendplan.routing.search.SearchBudget;

/** How far the paper's rule and short searches are from a long search, on the paper's own days. */
final class DayRoutingBenchmark {
  private static final int QUICK_SEEDS = 5;

  private DayRoutingBenchmark() {}

  static void run(BenchmarkOptions options) throws IOException {
    Map<String, DoubleSummaryStatistics> gaps = new LinkedHashMap<>();
    for (DemandBand band : DemandBand.values()) {
      var simulation = new InProcessSimulation(Benchmarks.exampleNetwork(band), Policy.PAPER);
      Set<List<String>> measured = new HashSet<>();
      for (InProcessSimulation.DayOutcome day : simulation.simulate(60)) {
        List<String> machines = day.refills().stream().map(RefillOrder::machine).toList();
        boolean wanted = machines.size() >= 10 && measured.size() < (int) options.number("days", 8);
        if (wanted && measured.add(machines)) {
          System.out.printf("%-4s %2d stops:", band, machines.size());
          double seconds = options.number("seconds", 5);
          for (var gap : gapsInPercent(simulation.territory(), day.refills(), seconds).entrySet()) {
            System.out.printf("   %s %+.2f%%", gap.getKey(), gap.getValue());
            gaps.computeIfAbsent(gap.getKey(), name -> new DoubleSummaryStatistics())
                .accept(gap.getValue());
          }
          System.out.println();
        }
      }
    }
    var summary = new StringJoiner("; ");
    String format = "%s: mean %+.2f%%, worst day %+.2f%%";
    gaps.forEach(
        (name, gap) -> summary.add(format.formatted(name, gap.getAverage(), gap.getMax())));
    System.out.println(summary);
  }

  /** By method. A search's time includes building its problem. */
  private static Map<String, Double> gapsInPercent(
      DepotTerritory territory, List<RefillOrder> refills, double seconds) {
    var travel = new TravelMatrix(territory);
    var router = new DayRouter(territory, travel, 1, refills);
    double best = cost(territory, router.route(List.of(), SearchBudget.seconds(seconds), 0));
    double quickSum = 0;
    for (int seed = 1; seed <= QUICK_SEEDS; seed++) {
      quickSum += cost(territory, router.route(List.of(), SearchBudget.seconds(0.02), seed));
    }
    Map<String, Double> costs = new LinkedHashMap<>();
    costs.put(
        "paper's rule", cost(territory, NearestNodeRouter.route(territory, travel, 1, refills)));
    costs.put("20 ms", quickSum / QUICK_SEEDS);
    costs.put("a simulation's effort", cost(territory, router.routeQuickly(List.of())));
    costs.replaceAll((name, cost) -> 100 * (cost / best - 1));
    return costs;
  }

  /** Not a number if a machine is unserved. */
  private static double cost(DepotTerritory territory, DailyDispatch dispatch) {
    double cost = dispatch.unserved().isEmpty() ? 0 : Double.NaN;
    for (Route route : dispatch.routes()) {
      double km = 0;
      for (List<RouteStop> trip : route.trips()) {
        km += trip.stream().mapToDouble(stop -> stop.drive().km()).sum();
        km += trip.get(trip.size() - 1).home().km();
      }
      VehicleType van = territory.vehicle(route.vehicle());
      cost += van.costPerDay() + van.costPerKm() * km;
    }
    return cost;
  }
}
