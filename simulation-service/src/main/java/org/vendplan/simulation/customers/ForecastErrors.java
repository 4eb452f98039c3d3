package org.vendplan.simulation.customers;

import static org.vendplan.simulation.customers.RandomSeeds.hash;
import static org.vendplan.simulation.customers.RandomSeeds.mix;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineMarket;

/**
 * How wrong the forecasts turn out to be in one replication: log-normal factors on demand, each
 * with mean 1. A machine's level is its own. Tastes, drift and busy days belong to its site.
 *
 * <p>Replications come in threes whose errors cancel (antithetic variates). Each sees the same pair
 * of normal draws from an angle of its own, 120° from the others', so each error is still standard
 * normal, and does not depend on how many replications there are.
 */
final class ForecastErrors {
  private static final int GROUP_SIZE = 3;

  /** Drift is no random walk for ever, so a log that ended long ago counts as this old. */
  private static final int MAX_AGE_DAYS = 365;

  private final long groupSeed;
  private final int placeInGroup;
  private final double cosine;
  private final double sine;
  private final LocalDate startDate;

  ForecastErrors(long seed, int replication, LocalDate startDate) {
    this.startDate = startDate;
    groupSeed = mix(mix(~seed) + (replication - 1) / GROUP_SIZE);
    placeInGroup = (replication - 1) % GROUP_SIZE;
    double angle = 2 * Math.PI * placeInGroup / GROUP_SIZE;
    cosine = StrictMath.cos(angle);
    sine = StrictMath.sin(angle);
  }

  /** The market with its true demand on this day. Stated demand has no error. */
  MachineMarket applyTo(MachineMarket market, int day) {
    Machine machine = market.machine();
    MachineForecast forecast = machine.forecast();
    if (forecast == null) {
      return market;
    }
    long own = hash(machine.name());
    long site = machine.site() == null ? own : ~hash(machine.site());
    if (isBrokenDown(forecast, own, day)) {
      return market.withDemandTimes(i -> 0);
    }
    double level =
        factor(forecast.levelError(), normals("level", own).getAsDouble())
            * drift(forecast, site, day)
            * factor(forecast.dailyVariation(), normals("busy day", site + day).getAsDouble());
    return market.withDemandTimes(i -> level * taste(forecast, site, market.products().get(i)));
  }

  private boolean isBrokenDown(MachineForecast forecast, long machine, int day) {
    var random = new SplitMix64(mix(mix(mix(groupSeed + hash("breakdown")) + machine) + day));
    double chance = (random.nextDouble() + (double) placeInGroup / GROUP_SIZE) % 1;
    return chance < forecast.breakdownShare();
  }

  /** A random walk since the last evidence: one step up to the start, and then one a day. */
  private double drift(MachineForecast forecast, long site, int day) {
    long daysUnseen = ChronoUnit.DAYS.between(forecast.asOf(), startDate) - 1;
    int age = (int) Math.max(0, Math.min(MAX_AGE_DAYS, daysUnseen));
    DoubleSupplier steps = normals("drift", site);
    double walk = Math.sqrt(age) * steps.getAsDouble();
    for (int passed = 0; passed < day; passed++) {
      walk += steps.getAsDouble();
    }
    double spread = Math.sqrt(age + day);
    return factor(forecast.dailyDrift() * spread, walk / spread);
  }

  private double taste(MachineForecast forecast, long site, String product) {
    double error = forecast.tasteErrors().getOrDefault(product, 0.0);
    return factor(error, normals("taste", mix(site) + hash(product)).getAsDouble());
  }

  /** A stream of standard normal draws for one kind of error at one machine or site. */
  private DoubleSupplier normals(String kind, long owner) {
    var random = new SplitMix64(mix(mix(groupSeed + hash(kind)) + owner));
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    return () -> cosine * normal.sample() + sine * normal.sample();
  }

  private static double factor(double error, double standardNormal) {
    return StrictMath.exp(error * standardNormal - error * error / 2);
  }
}
