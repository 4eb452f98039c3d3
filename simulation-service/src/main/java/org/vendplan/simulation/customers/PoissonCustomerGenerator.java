package org.vendplan.simulation.customers;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.PlanTimeline.ConstantRatePeriod;

/**
 * Draws a territory's customers as Poisson processes. Each machine's day has a random stream of its
 * own, seeded by the run's seed, the replication, the day and the machine's name, so neither other
 * machines nor the run's length can change it.
 */
public final class PoissonCustomerGenerator {
  private final PlanTimeline timeline;
  private final List<MachineChoiceModel> models;

  /** A machine's customers a day, their first choice, and for each first choice the second. */
  private record MachineChoiceModel(
      long nameHash, double perDay, AliasSampler first, AliasSampler[] second) {}

  public PoissonCustomerGenerator(DepotTerritory territory) {
    timeline = territory.timeline();
    models = territory.markets().stream().map(PoissonCustomerGenerator::modelOf).toList();
  }

  public DailyCustomers customersOn(long seed, int replication, int day) {
    List<ConstantRatePeriod> periods = timeline.bandsOf(day);
    long daySeed = mix(mix(mix(seed) + replication) + day);
    return (machine, arrivals) -> draw(models.get(machine), periods, daySeed, arrivals);
  }

  private static void draw(
      MachineChoiceModel model,
      List<ConstantRatePeriod> periods,
      long daySeed,
      CustomerArrivals arrivals) {
    long machineSeed = mix(daySeed + model.nameHash());
    var random = new XoRoShiRo128PlusPlus(machineSeed, mix(machineSeed));
    var gaps = ZigguratSampler.Exponential.of(random);
    AliasSampler firstChoices = model.first();
    AliasSampler[] secondChoices = model.second();
    double dayStart = periods.get(0).from();
    // Time is measured in expected customers, so every gap has mean 1 whatever the period's rate.
    double next = gaps.sample();
    for (ConstantRatePeriod period : periods) {
      double expected = model.perDay() * period.demandDays();
      double from = period.from() - dayStart;
      double minutesEach = (period.to() - period.from()) / expected;
      for (; next < expected; next += gaps.sample()) {
        long bits = random.nextLong();
        int first = firstChoices.draw((int) (bits >>> 32));
        arrivals.add(from + next * minutesEach, first, secondChoices[first].draw((int) bits));
      }
      next -= expected;
    }
  }

  private static MachineChoiceModel modelOf(MachineMarket market) {
    int giveUp = market.size();
    var second = new AliasSampler[market.size()];
    for (int i = 0; i < second.length; i++) {
      double[] shares = Arrays.copyOf(market.substitution()[i], giveUp + 1);
      shares[giveUp] = Math.max(0, 1 - Arrays.stream(shares).sum());
      second[i] = new AliasSampler(shares);
    }
    long nameHash = 0;
    for (char letter : market.machine().name().toCharArray()) {
      nameHash = mix(nameHash + letter);
    }
    double perDay = Arrays.stream(market.demand()).sum();
    return new MachineChoiceModel(nameHash, perDay, new AliasSampler(market.demand()), second);
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
