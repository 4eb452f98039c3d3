package org.vendplan.routing.search;

import java.util.List;

/** What each stop adds to the cost of a day's routes, if the other stops stay as they are. */
public final class MarginalStopCosts {
  private final RoutingProblem problem;
  private final LinkedRoutes routes;
  private final CheapestInsertion insertion;

  public MarginalStopCosts(RoutingProblem problem) {
    this.problem = problem;
    routes = new LinkedRoutes(problem);
    insertion = new CheapestInsertion(routes, NeighbourLists.of(problem), new SearchRandom(1));
  }

  /** By stop: what removing it saves, or what inserting it costs; infinite if it does not fit. */
  public double[] on(List<VanRoute> day, int[] loads) {
    routes.replaceWith(day, loads);
    double[] costs = new double[problem.stops() + 1];
    for (int stop = 1; stop < costs.length; stop++) {
      if (routes.serves(stop)) {
        double costWithStop = routes.cost;
        routes.remove(stop);
        costs[stop] = Math.max(0, costWithStop - routes.cost);
        routes.undo();
      } else {
        double limit = problem.skipCosts()[stop];
        double cost = insertion.find(stop, loads[stop], AdaptivePenalties.prohibitive(), limit);
        costs[stop] = cost < limit ? Math.max(0, cost) : Double.POSITIVE_INFINITY;
      }
    }
    return costs;
  }
}
