package org.vendplan.benchmarks;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TimeWindow;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleTypeImpl;
import com.graphhopper.jsprit.core.util.Coordinate;
import com.graphhopper.jsprit.core.util.FastVehicleRoutingTransportCostsMatrix;
import com.graphhopper.jsprit.core.util.Solutions;
import java.util.List;
import java.util.Random;
import org.vendplan.domain.benchmark.VrpInstance;

/** jsprit's standard ruin and recreate, with fast regret. */
final class JspritSolver implements TimedVrpSolver {
  private static final int TRIAL_ITERATIONS = 30;

  /** jsprit cools by iterations, so an untimed trial first finds how many fit into the time. */
  @Override
  public List<List<Integer>> solve(VrpInstance instance, double seconds, long seed) {
    VehicleRoutingProblem problem = problem(instance);
    long[] times = new long[TRIAL_ITERATIONS];
    int[] done = {0};
    VehicleRoutingAlgorithm trial = algorithm(problem, seed, TRIAL_ITERATIONS);
    trial.setPrematureAlgorithmTermination(
        found -> {
          times[done[0]++] = System.nanoTime();
          return false;
        });
    trial.searchSolutions();
    double secondsEach = (times[TRIAL_ITERATIONS - 1] - times[9]) / 1e9 / (TRIAL_ITERATIONS - 10);
    long start = System.nanoTime();
    VehicleRoutingAlgorithm search =
        algorithm(problem, seed, (int) Math.max(1, seconds / secondsEach));
    // The threshold keeps the schedule that it was built with, and the clock ends the search.
    search.addListener(
        (com.graphhopper.jsprit.core.algorithm.listener.IterationStartsListener)
            (i, p, s) -> search.setMaxIterations(Integer.MAX_VALUE));
    search.setPrematureAlgorithmTermination(found -> Benchmarks.secondsSince(start) > seconds);
    VehicleRoutingProblemSolution best = Solutions.bestOf(search.searchSolutions());
    return best.getRoutes().stream()
        .map(
            route ->
                route.getActivities().stream().map(stop -> stop.getLocation().getIndex()).toList())
        .toList();
  }

  private static VehicleRoutingAlgorithm algorithm(
      VehicleRoutingProblem problem, long seed, int iterations) {
    return Jsprit.Builder.newInstance(problem)
        .setRandom(new Random(seed))
        .setProperty(Jsprit.Parameter.FAST_REGRET, "true")
        .setProperty(Jsprit.Parameter.ITERATIONS, String.valueOf(iterations))
        .buildAlgorithm();
  }

  private static VehicleRoutingProblem problem(VrpInstance instance) {
    int places = instance.stopCount() + 1;
    var costs = FastVehicleRoutingTransportCostsMatrix.Builder.newInstance(places, false);
    var problem =
        VehicleRoutingProblem.Builder.newInstance()
            .setFleetSize(VehicleRoutingProblem.FleetSize.INFINITE);
    for (int a = 0; a < places; a++) {
      for (int b = 0; b < places; b++) {
        costs.addTransportTimeAndDistance(a, b, instance.distance(a, b), instance.distance(a, b));
      }
      Location place =
          Location.Builder.newInstance()
              .setIndex(a)
              .setCoordinate(Coordinate.newInstance(instance.x()[a], instance.y()[a]))
              .build();
      if (a == 0) {
        problem.addVehicle(
            VehicleImpl.Builder.newInstance("van")
                .setType(
                    VehicleTypeImpl.Builder.newInstance("van")
                        .addCapacityDimension(0, instance.capacity())
                        .build())
                .setStartLocation(place)
                .setEarliestStart(instance.opens()[0])
                .setLatestArrival(instance.closes()[0])
                .build());
      } else {
        problem.addJob(
            Service.Builder.newInstance(String.valueOf(a))
                .setLocation(place)
                .addSizeDimension(0, instance.loads()[a])
                .setServiceTime(instance.service()[a])
                .setTimeWindow(TimeWindow.newInstance(instance.opens()[a], instance.closes()[a]))
                .build());
      }
    }
    return problem.setRoutingCost(costs.build()).build();
  }
}
