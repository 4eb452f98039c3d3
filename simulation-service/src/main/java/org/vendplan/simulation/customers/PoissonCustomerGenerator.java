package org.vendplan.simulation.customers;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Poisson customers for a territory. Each machine's day has a random stream of its own, from the
 * seed, replication, name and day, so neither other machines nor the run's length can change it.
 */
public final class PoissonCustomerGenerator {
  private final PlanTimeline timeline;
  private final List<MachineChoiceModel> tastes;

  private record MachineChoiceModel(
      long name, double perDay, AliasSampler first, AliasSampler[] second) {}

  public PoissonCustomerGenerator(DepotTerritory territory) {
    timeline = territory.timeline();
    tastes = territory.markets().stream().map(PoissonCustomerGenerator::tastesOf).toList();
  }

  public DailyCustomers customersOn(long seed, int replication, int day) {
    List<PlanTimeline.ConstantRatePeriod> bands = timeline.bandsOf(day);
    long stream = mix(mix(mix(seed) + replication) + day);
    return (machine, arrivals) -> {
      MachineChoiceModel taste = tastes.get(machine);
      long state = mix(stream + taste.name());
      draw(
          taste,
          bands,
          PlanTimeline.startOf(day),
          new XoRoShiRo128PlusPlus(state, mix(state)),
          arrivals);
    };
  }

  private static void draw(
      MachineChoiceModel taste,
      List<PlanTimeline.ConstantRatePeriod> bands,
      double dayStart,
      UniformRandomProvider random,
      CustomerArrivals arrivals) {
    ContinuousSampler gaps = ZigguratSampler.Exponential.of(random);
    AliasSampler firstChoices = taste.first();
    AliasSampler[] secondChoices = taste.second();
    // Counts expected customers, in which measure all gaps have mean 1, whatever the band.
    double next = gaps.sample();
    for (PlanTimeline.ConstantRatePeriod band : bands) {
      double expected = taste.perDay() * band.demandDays();
      double from = band.from() - dayStart;
      double minutesEach = (band.to() - band.from()) / expected;
      for (; next < expected; next += gaps.sample()) {
        long bits = random.nextLong();
        int first = firstChoices.draw((int) (bits >>> 32));
        arrivals.add(from + next * minutesEach, first, secondChoices[first].draw((int) bits));
      }
      next -= expected;
    }
  }

  private static MachineChoiceModel tastesOf(MachineMarket market) {
    AliasSampler[] second = new AliasSampler[market.size()];
    for (int i = 0; i < second.length; i++) {
      double[] shares = Arrays.copyOf(market.substitution()[i], market.size() + 1);
      shares[market.size()] = Math.max(0, 1 - Arrays.stream(shares).sum());
      second[i] = new AliasSampler(shares);
    }
    long name =
        market
            .machine()
            .name()
            .chars()
            .asLongStream()
            .reduce(0, (hash, letter) -> mix(hash + letter));
    return new MachineChoiceModel(
        name, Arrays.stream(market.demand()).sum(), new AliasSampler(market.demand()), second);
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
