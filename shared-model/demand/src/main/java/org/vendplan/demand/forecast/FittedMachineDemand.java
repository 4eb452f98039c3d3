package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Season;

/**
 * A machine's finished fit.
 *
 * @param season about 1 in the coming weeks
 * @param dailyDrift the variance that a day adds to the logarithm of the level
 */
record FittedMachineDemand(
    MachineFit fit, LevelFilter level, Season season, double dailyDrift, double breakdownShare) {
  /** Takes the factor to expect of each category, and the products that are to have a demand. */
  Machine machine(LocalDate asOf, double[] outlook, Set<String> products) {
    Map<String, Double> demand = new TreeMap<>();
    Map<String, Double> errors = new TreeMap<>();
    for (int j = 0; j < fit.taste.length; j++) {
      String product = fit.products.get(j);
      if (products.contains(product) && fit.taste[j] > MachineFit.TINY) {
        demand.put(product, Digits.of(fit.taste[j] * level.mean() * outlook[fit.category[j]]));
        errors.put(product, Digits.of(fit.tasteError[j]));
      }
    }
    double sinceEvidence = Math.max(0, asOf.toEpochDay() - level.day());
    double variance = StrictMath.log1p(level.variance()) + dailyDrift * sinceEvidence;
    return fit.machine.withForecast(
        demand,
        new MachineForecast(
            asOf,
            fit.dayProfile,
            Arrays.stream(fit.week).boxed().toList(),
            season,
            Digits.of(Math.sqrt(fit.dailyVariance)),
            Digits.of(Math.sqrt(variance)),
            Digits.of(Math.sqrt(dailyDrift)),
            errors,
            breakdownShare));
  }
}
