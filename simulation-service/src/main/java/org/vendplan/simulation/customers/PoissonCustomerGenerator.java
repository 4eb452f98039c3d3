package org.vendplan.simulation.customers;

import static org.vendplan.simulation.customers.RandomSeeds.mix;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline.ConstantRatePeriod;

/**
 * Draws a territory's customers as Poisson processes. Each machine's day has a random stream of its
 * own, seeded by the run's seed, the replication, the day and the machine's name, so neither other
 * machines nor the run's length can change it. Where a network varies by date, a machine's rate
 * follows its own timeline, the seasons of its products and the replication's {@link
 * ForecastErrors}.
 */
public final class PoissonCustomerGenerator {
  private final DepotTerritory territory;
  private final boolean variesByDate;
  private final List<MachineChoiceModel> models;

  /** A machine's customers a day, their first choice, and for each first choice the second. */
  private record MachineChoiceModel(
      long nameHash, double perDay, AliasSampler first, AliasSampler[] second) {
    MachineChoiceModel withDemand(double[] demand) {
      return new MachineChoiceModel(
          nameHash, Arrays.stream(demand).sum(), new AliasSampler(demand), second);
    }
  }

  public PoissonCustomerGenerator(DepotTerritory territory) {
    this.territory = territory;
    variesByDate = territory.network().variesByDate();
    models = territory.markets().stream().map(PoissonCustomerGenerator::modelOf).toList();
  }

  public DailyCustomers customersOn(long seed, int replication, int day) {

    long daySeed = mix(mix(mix(seed) + replication) + day);
    if (!variesByDate) {
      List<ConstantRatePeriod> periods = territory.timeline().bandsOf(day);
      return (machine, arrivals) -> draw(models.get(machine), periods, daySeed, arrivals);
    }
    var errors = new ForecastErrors(seed, replication, territory.timeline().date(1));
    return (machine, arrivals) -> {
      MachineMarket expected = territory.inSeason(territory.markets().get(machine), day);
      MachineChoiceModel model =
          models.get(machine).withDemand(errors.applyTo(expected, day).demand());
      draw(model, territory.timelineOf(expected.machine()).bandsOf(day), daySeed, arrivals);
    };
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
    long nameHash = RandomSeeds.hash(market.machine().name());
    double perDay = Arrays.stream(market.demand()).sum();
    return new MachineChoiceModel(nameHash, perDay, new AliasSampler(market.demand()), second);
  }
}
