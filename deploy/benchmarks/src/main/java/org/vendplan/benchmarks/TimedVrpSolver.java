package org.vendplan.benchmarks;

import java.util.List;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.routing.instance.VrpInstanceSolver;

/** Something that routes an instance on one thread in a given time. */
interface TimedVrpSolver {
  String name();

  List<List<Integer>> solve(VrpInstance instance, double seconds, long seed);

  static TimedVrpSolver ours(int threads) {
    return new TimedVrpSolver() {
      @Override
      public String name() {
        return "vendplan";
      }

      @Override
      public List<List<Integer>> solve(VrpInstance instance, double seconds, long seed) {
        return VrpInstanceSolver.solve(
                instance, new SearchSettings(seconds, seed, threads), spent -> {})
            .orElse(List.of());
      }
    };
  }

  /** The peers are compiled only under the Maven profile of that name. */
  static TimedVrpSolver named(String name, int threads) throws ReflectiveOperationException {
    return switch (name) {
      case "vendplan" -> ours(threads);
      case "jsprit" -> peer("Jsprit");
      case "or-tools" -> peer("OrTools");
      default -> throw new IllegalArgumentException("there is no solver '" + name + "'");
    };
  }

  private static TimedVrpSolver peer(String name) throws ReflectiveOperationException {
    return Class.forName("org.vendplan.benchmarks." + name + "Peer")
        .asSubclass(TimedVrpSolver.class)
        .getDeclaredConstructor()
        .newInstance();
  }
}
