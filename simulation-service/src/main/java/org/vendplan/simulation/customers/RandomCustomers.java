package org.vendplan.simulation.customers;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;

/**
 * Poisson customers for a territory. Each machine's day has a random stream of its own, from the
 * seed, replication, name and day, so neither other machines nor the run's length can change it.
 */
public final class RandomCustomers {
  private final Timeline timeline;
  private final List<Tastes> tastes;

  private record Tastes(long name, double perDay, Choices first, Choices[] second) {}

  public RandomCustomers(Territory territory) {
    timeline = territory.timeline();
    tastes = territory.markets().stream().map(RandomCustomers::tastesOf).toList();
  }

  public Customers on(long seed, int replication, int day) {
    List<Timeline.Band> bands = timeline.bandsOf(day);
    long stream = mix(mix(mix(seed) + replication) + day);
    return (machine, arrivals) -> {
      Tastes taste = tastes.get(machine);
      long state = mix(stream + taste.name());
      draw(
          taste,
          bands,
          Timeline.startOf(day),
          new XoRoShiRo128PlusPlus(state, mix(state)),
          arrivals);
    };
  }

  private static void draw(
      Tastes taste,
      List<Timeline.Band> bands,
      double dayStart,
      UniformRandomProvider random,
      Arrivals arrivals) {
    ContinuousSampler gaps = ZigguratSampler.Exponential.of(random);
    Choices firstChoices = taste.first();
    Choices[] secondChoices = taste.second();
    // Counts expected customers, in which measure all gaps have mean 1, whatever the band.
    double next = gaps.sample();
    for (Timeline.Band band : bands) {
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

  private static Tastes tastesOf(Market market) {
    Choices[] second = new Choices[market.size()];
    for (int i = 0; i < second.length; i++) {
      double[] shares = Arrays.copyOf(market.switching()[i], market.size() + 1);
      shares[market.size()] = Math.max(0, 1 - Arrays.stream(shares).sum());
      second[i] = new Choices(shares);
    }
    long name =
        market
            .machine()
            .name()
            .chars()
            .asLongStream()
            .reduce(0, (hash, letter) -> mix(hash + letter));
    return new Tastes(
        name, Arrays.stream(market.demand()).sum(), new Choices(market.demand()), second);
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
