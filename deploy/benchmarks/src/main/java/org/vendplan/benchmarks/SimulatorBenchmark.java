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
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.Route;
import org.vendplan.formats.network.Band;
import org.vendplan.simulation.customers.Choices;
import org.vendplan.simulation.customers.RandomCustomers;
import org.vendplan.simulation.world.World;

/** The simulator's time for a customer, beside a loop that only draws arrivals and choices. */
final class SimulatorBenchmark {
  private static final int DAYS = 90;
  private static final int ROUNDS = 40;

  private final Territory territory;
  private final Plan plan;
  private final RandomCustomers customers;
  private final List<List<Route>> routes;
  private long checksum;

  private SimulatorBenchmark(Network network) {
    Rehearsal rehearsal = new Rehearsal(network, Policy.PAPER);
    territory = rehearsal.territory();
    plan = rehearsal.plan();
    routes = rehearsal.live(DAYS).stream().map(Rehearsal.Day::routes).toList();
    customers = new RandomCustomers(territory);
  }

  static void run() throws IOException {
    SimulatorBenchmark benchmark = new SimulatorBenchmark(Benchmarks.example(Band.MID));

    double[] bare = new double[ROUNDS];
    double[] whole = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      bare[round] = nanosEach(benchmark::drawOnly);
      whole[round] = nanosEach(benchmark::simulate);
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

  private static double nanosEach(LongSupplier work) {
    long start = System.nanoTime();
    long count = work.getAsLong();
    return (double) (System.nanoTime() - start) / count;
  }

  /** Customers, stock, vans, ledger, sales and stock-outs. */
  private long simulate() {
    World world = World.start(territory, plan);
    long count = 0;
    for (int day = 1; day <= DAYS; day++) {
      Ledger ledger = world.live(day, routes.get(day - 1), customers.on(1, 1, day)).ledger();
      count += ledger.unitsSold() + ledger.unitsLost();
    }
    return count;
  }

  /** A gap, a first and a second choice for each customer, with the simulator's own samplers. */
  private long drawOnly() {
    UniformRandomProvider random = new XoRoShiRo128PlusPlus(1, 2);
    ContinuousSampler gaps = ZigguratSampler.Exponential.of(random);
    long count = 0;
    long sum = 0;
    for (Market market : territory.markets()) {
      Choices first = new Choices(market.demand());
      Choices[] second =
          Arrays.stream(market.switching()).map(Choices::new).toArray(Choices[]::new);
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
