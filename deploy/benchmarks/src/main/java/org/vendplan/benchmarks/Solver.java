package org.vendplan.benchmarks;

import java.util.List;
import org.vendplan.domain.benchmark.Instance;
import org.vendplan.domain.benchmark.SearchSpec;
import org.vendplan.routing.benchmark.InstanceSolver;

/** Something that routes an instance on one thread in a given time. */
interface Solver {
  String name();

  List<List<Integer>> solve(Instance instance, double seconds, long seed);

  static Solver ours(int threads) {
    return new Solver() {
      @Override
      public String name() {
        return "vendplan";
      }

      @Override
      public List<List<Integer>> solve(Instance instance, double seconds, long seed) {
        return InstanceSolver.solve(instance, new SearchSpec(seconds, seed, threads), spent -> {})
            .orElse(List.of());
      }
    };
  }

  /** The peers are compiled only under the Maven profile of that name. */
  static Solver named(String name, int threads) throws ReflectiveOperationException {
    return switch (name) {
      case "vendplan" -> ours(threads);
      case "jsprit" -> peer("Jsprit");
      case "or-tools" -> peer("OrTools");
      default -> throw new IllegalArgumentException("there is no solver '" + name + "'");
    };
  }

  private static Solver peer(String name) throws ReflectiveOperationException {
    return Class.forName("org.vendplan.benchmarks." + name + "Peer")
        .asSubclass(Solver.class)
        .getDeclaredConstructor()
        .newInstance();
  }
}
