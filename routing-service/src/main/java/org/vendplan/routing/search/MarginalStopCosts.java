package org.vendplan.routing.search;

import java.util.List;

/** What one stop adds to a day's routes as they stand. */
public final class MarginalStopCosts {
  private final RoutingProblem problem;
  private final LinkedRoutes tours;
  private final CheapestInsertion insertion;

  public MarginalStopCosts(RoutingProblem problem) {
    this.problem = problem;
    tours = new LinkedRoutes(problem);
    insertion = new CheapestInsertion(tours, NeighbourLists.in(problem), new SearchRandom(1));
  }

  /**
   * By stop: what taking it out saves, or what putting it in costs, which is infinite where it does
   * not fit.
   */
  public double[] of(List<RoutingSolution.Round> rounds, int[] loads) {
    RouteSnapshot.lay(rounds, tours, loads);
    double[] costs = new double[problem.stops() + 1];
    for (int stop = 1; stop < costs.length; stop++) {
      if (tours.serves(stop)) {
        double with = tours.cost;
        tours.remove(stop);
        costs[stop] = Math.max(0, with - tours.cost);
        tours.undo();
      } else {
        double cost =
            insertion.find(stop, loads[stop], AdaptivePenalties.strict(), problem.values()[stop]);
        costs[stop] = cost < problem.values()[stop] ? Math.max(0, cost) : Double.POSITIVE_INFINITY;
      }
    }
    return costs;
  }
}
