package org.vendplan.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.network.NetworkReader;

/** Times each policy's plan, the first of them in a cold JVM. */
final class PlanningTimeBenchmark {
  private PlanningTimeBenchmark() {}

  static void run(List<String> networks) throws IOException {
    measure("example", Benchmarks.exampleNetwork(DemandBand.MID));
    for (String path : networks) {
      measure(path, NetworkReader.read(Path.of(path)).network());
    }
  }

  private static void measure(String name, Network network) {
    for (Policy policy : List.of(Policy.PAPER, Policy.YANG, Policy.PROFIT)) {
      long start = System.nanoTime();
      List<MachinePlan> plans = new ArrayList<>();
      for (String depot : network.activeDepots()) {
        var territory = new DepotTerritory(network, depot);
        plans.addAll(InProcessSimulation.planOf(territory, policy).machines());
      }
      long unproven = plans.stream().filter(MachinePlan::unproven).count();
      System.out.printf(
          "%s, %s: %d machines in %.2f s, %d unproven%n",
          name, policy, plans.size(), Benchmarks.secondsSince(start), unproven);
    }
  }
}
