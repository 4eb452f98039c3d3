package org.vendplan.benchmarks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.ServiceOutlook;
import org.vendplan.formats.json.Json;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.network.NetworkReader;
import org.vendplan.simulation.world.SimulatedDay;

/**
 * Simulates profit under several values of max_empty, to show that they hold and what they cost.
 */
final class ServiceLevelBenchmark {
  private static final int DAYS = 90;

  private ServiceLevelBenchmark() {}

  /** On the network named, or else on the paper's mid network. */
  static void run(BenchmarkOptions options) throws IOException {
    Network network =
        options.paths().isEmpty()
            ? Benchmarks.exampleNetwork(DemandBand.MID)
            : NetworkReader.read(options.paths().get(0)).network();
    int replications = (int) options.number("replications", 3);
    System.out.println(
        "max_empty  sold out  worst  over  named  dropped  fill rate  visits  profit a day "
            + " expected  cost  stated cost");
    var free = new InProcessSimulation(network, Policy.PROFIT);
    double freeProfit = print(free, free.plan(), null, replications);
    for (String limit : options.text("limits", "0.1,0.05,0.02").split(",", -1)) {
      var limited =
          new InProcessSimulation(withLimit(network, Double.parseDouble(limit)), Policy.PROFIT);
      print(limited, free.plan(), freeProfit, replications);
    }
  }

  /** Returns the simulated profit a day. */
  private static double print(
      InProcessSimulation simulation,
      DepotPlan free,
      @Nullable Double freeProfit,
      int replications) {
    var counter = new SoldOutCounter(simulation.territory(), simulation.plan());
    Ledger total = Ledger.EMPTY;
    for (int replication = 1; replication <= replications; replication++) {
      var days =
          simulation.simulate(DAYS, replication, true).stream()
              .map(InProcessSimulation.DayOutcome::result)
              .toList();
      counter.add(replication, days);
      total = days.stream().map(SimulatedDay::ledger).reduce(total, Ledger::plus);
    }
    double limit = requireNonNullElse(simulation.territory().settings().maxEmpty(), 1.0);
    List<MachinePlan> plans = simulation.plan().machines();
    var services = plans.stream().flatMap(plan -> plan.serviceOutlook().stream()).toList();
    double profit = total.profit() / DAYS / replications;
    System.out.printf(
        Locale.ROOT,
        "%9.3f %9.3f %6.3f %5d %6d %8d %10.3f %7d %13.0f %9.0f %5.0f %12.0f%n",
        limit,
        counter.share(),
        counter.sharesByMachine().max().orElse(0),
        counter.sharesByMachine().filter(share -> share > limit).count(),
        services.stream().filter(service -> service.emptyShare() > limit).count(),
        carried(free)
            .filter(Predicate.not(carried(simulation.plan()).collect(toSet())::contains))
            .count(),
        total.fillRate(),
        total.visits() / replications,
        profit,
        plans.stream()
            .map(MachinePlan::outlook)
            .filter(Objects::nonNull)
            .mapToDouble(ProfitOutlook::profit)
            .sum(),
        requireNonNullElse(freeProfit, profit) - profit,
        services.stream().mapToDouble(ServiceOutlook::costPerDay).sum());
    return profit;
  }

  /** Each machine and product. */
  private static Stream<List<String>> carried(DepotPlan plan) {
    return plan.machines().stream()
        .flatMap(
            machine ->
                machine.layout().keySet().stream()
                    .map(product -> List.of(machine.machine(), product)));
  }

  private static Network withLimit(Network network, double maxEmpty) {
    ObjectNode json = Json.MAPPER.valueToTree(network);
    json.withObjectProperty("settings").put("maxEmpty", maxEmpty);
    return Json.read(json.toString(), Network.class);
  }
}
