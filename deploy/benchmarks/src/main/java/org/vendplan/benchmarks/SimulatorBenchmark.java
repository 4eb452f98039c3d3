package org.vendplan.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.Route;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.simulation.customers.AliasSampler;
import org.vendplan.simulation.customers.PoissonCustomerGenerator;
import org.vendplan.simulation.world.DepotSimulator;

/** The simulator's time for a customer, beside a loop that only draws arrivals and choices. */
final class SimulatorBenchmark {
  private static final int DAYS = 90;
  private static final int ROUNDS = 40;

  private final DepotTerritory territory;
  private final DepotPlan plan;
  private final PoissonCustomerGenerator customers;
  private final List<List<Route>> routes;

  /** Keeps the compiler from dropping the bare loop. */
  private long checksum;

  private SimulatorBenchmark(Network network) {
    var simulation = new InProcessSimulation(network, Policy.PAPER);
    territory = simulation.territory();
    plan = simulation.plan();
    routes =
        simulation.simulate(DAYS).stream().map(InProcessSimulation.DayOutcome::routes).toList();
    customers = new PoissonCustomerGenerator(territory);
  }

  static void run() throws IOException {
    var benchmark = new SimulatorBenchmark(Benchmarks.exampleNetwork(DemandBand.MID));

    double[] bare = new double[ROUNDS];
    double[] whole = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      bare[round] = nanosPerCustomer(benchmark::drawOnly);
      whole[round] = nanosPerCustomer(benchmark::simulate);
    }
    Arrays.sort(bare);
    Arrays.sort(whole);
    System.out.printf(
        "Median ns a customer: bare loop %.1f, simulator %.1f, ratio %.2f (checksum %d)%n",
        bare[ROUNDS / 2],
        whole[ROUNDS / 2],
        whole[ROUNDS / 2] / bare[ROUNDS / 2],
        benchmark.checksum);
  }

  private static double nanosPerCustomer(LongSupplier work) {
    long start = System.nanoTime();
    long count = work.getAsLong();
    return (double) (System.nanoTime() - start) / count;
  }

  /** Customers, stock, vans, ledger, sales and stock-outs. */
  private long simulate() {
    DepotSimulator simulator = DepotSimulator.start(territory, plan);
    long count = 0;
    for (int day = 1; day <= DAYS; day++) {
      var todaysCustomers = customers.customersOn(1, 1, day);
      Ledger ledger = simulator.playDay(day, routes.get(day - 1), todaysCustomers).ledger();
      count += ledger.unitsSold() + ledger.unitsLost();
    }
    return count;
  }

  /**
   * An arrival, a first and a second choice for each customer, with the simulator's own samplers.
   */
  private long drawOnly() {
    UniformRandomProvider random = new XoRoShiRo128PlusPlus(1, 2);
    ContinuousSampler gaps = ZigguratSampler.Exponential.of(random);
    long count = 0;
    long sum = 0;
    for (MachineMarket market : territory.markets()) {
      var first = new AliasSampler(market.demand());
      var second =
          Arrays.stream(market.substitution()).map(AliasSampler::new).toArray(AliasSampler[]::new);
      double end = DAYS * market.machine().totalDemand();
      for (double time = gaps.sample(); time < end; time += gaps.sample()) {
        long bits = random.nextLong();
        sum += second[first.draw((int) (bits >>> 32))].draw((int) bits);
        count++;
      }
    }
    checksum += sum;
    return count;
  }
}
