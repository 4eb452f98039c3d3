package org.vendplan.routing.day;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vendplan.routing.search.RouteSearch;
import org.vendplan.routing.search.RoutingProblem;
import org.vendplan.routing.search.RoutingSolution;
import org.vendplan.routing.search.SearchBudget;
import org.vendplan.routing.search.VanType;

/**
 * Chooses how many vans leave when visits are optional. No single visit pays for a van's day, so a
 * search that inserts one stop at a time would never send one. This search adds one van at a time,
 * fills it as if its day were paid for, and keeps it if all its visits together do pay.
 */
final class VanCountSearch {
  /** Each number of vans gets one of so many shares of the budget, as most stops are skipped. */
  private static final int BUDGET_SHARES = 16;

  private static final int LEAST_ITERATIONS = 800;

  private VanCountSearch() {}

  static RoutingSolution solve(RoutingProblem problem, SearchBudget budget, long seed) {
    SearchBudget share =
        iterations ->
            Math.min(
                budget.spent(BUDGET_SHARES * iterations), (double) iterations / LEAST_ITERATIONS);
    int[] vans = new int[problem.vanTypes().size()];
    var best = new RoutingSolution(List.of(), problem.costOfSkippingAll());
    while (true) {
      RoutingSolution before = best;
      int addedType = -1;
      for (int type = 0; type < vans.length; type++) {
        VanType van = problem.vanTypes().get(type);
        if (vans[type] < van.count() && mostThatAVanCanAdd(problem, before) > van.fixedCost()) {
          vans[type]++;
          RoutingSolution withOneMore = solveWith(vans, problem, share, seed);
          vans[type]--;
          if (withOneMore.cost() < best.cost()
              && withOneMore.routes().size() > before.routes().size()) {
            best = withOneMore;
            addedType = type;
          }
        }
      }
      if (addedType < 0) {
        return best;
      }
      vans[addedType]++;
    }
  }

  /** The worth of the best stops that are left, if it served a fifth more than any van so far. */
  private static double mostThatAVanCanAdd(RoutingProblem problem, RoutingSolution solution) {
    Set<Integer> served = solution.servedStops();
    int longest =
        solution.routes().stream()
            .mapToInt(route -> route.stops().size())
            .max()
            .orElse(problem.stops());
    var left = IntStream.rangeClosed(1, problem.stops()).filter(stop -> !served.contains(stop));
    long stops = problem.vanTypes().size() == 1 ? longest + longest / 5 + 1 : problem.stops();
    return -left.mapToDouble(stop -> -problem.skipCosts()[stop]).sorted().limit(stops).sum();
  }

  private static RoutingSolution solveWith(
      int[] vans, RoutingProblem problem, SearchBudget budget, long seed) {
    List<VanType> paidFor = new ArrayList<>();
    for (VanType van : problem.vanTypes()) {
      paidFor.add(
          new VanType(
              van.capacity(),
              0,
              van.distanceCost(),
              vans[paidFor.size()],
              van.shiftStart(),
              van.shiftEnd()));
    }
    var limited =
        new RoutingProblem(
            problem.distances(),
            problem.times(),
            problem.loads(),
            problem.skipCosts(),
            paidFor,
            problem.tripsPerVan());
    RoutingSolution solution = RouteSearch.solve(limited, List.of(), budget, seed, 1);
    double dayCosts =
        solution.routes().stream()
            .mapToDouble(route -> problem.vanTypes().get(route.vanType()).fixedCost())
            .sum();
    return new RoutingSolution(solution.routes(), solution.cost() + dayCosts);
  }
}
