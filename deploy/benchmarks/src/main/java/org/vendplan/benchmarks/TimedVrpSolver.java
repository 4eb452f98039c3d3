package org.vendplan.benchmarks;

import java.util.List;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.routing.instance.VrpInstanceSolver;

/** A solver that routes a VRPLIB or Solomon instance in a given time: ours, or one to compare. */
interface TimedVrpSolver {
  List<List<Integer>> solve(VrpInstance instance, double seconds, long seed);

  /** Only our solver uses more than one thread. */
  static TimedVrpSolver named(String name, int threads) throws ReflectiveOperationException {
    return switch (name) {
      case "vendplan" ->
          (instance, seconds, seed) -> {
            var settings = new SearchSettings(seconds, seed, threads);
            return VrpInstanceSolver.solve(instance, settings, spent -> {}).orElse(List.of());
          };
      case "jsprit" -> peer("JspritSolver");
      case "or-tools" -> peer("OrToolsSolver");
      default -> throw new IllegalArgumentException("there is no solver '" + name + "'");
    };
  }

  /** By reflection, because these are compiled only under the Maven profile "peers". */
  private static TimedVrpSolver peer(String className) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.vendplan.benchmarks." + className);
    return type.asSubclass(TimedVrpSolver.class).getDeclaredConstructor().newInstance();
  }
}
