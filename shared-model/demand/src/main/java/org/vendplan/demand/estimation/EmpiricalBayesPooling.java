package org.vendplan.demand.estimation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each rate a gamma prior by empirical Bayes. Its mean is the machine's size times a pattern:
 * the stated demand, or else the product's popularity. Its weight follows from how well such means
 * fit the whole network.
 */
final class EmpiricalBayesPooling {
  /** Before any data, a rate is thought to stray from its prior mean by half. */
  private static final double USUAL_SPREAD = 0.25;

  private static final double USUAL_SPREAD_UNITS = 20;
  private static final double LEAST_SPREAD = 0.02;

  /** The prior has Student's tails, so that a rate which plainly differs is left alone. */
  private static final double TAIL_FREEDOM = 4;

  /** The units with which a stated machine's size resists change. */
  private static final double SIZE_PRIOR = 10;

  /** One sale in a product's only minute on offer must not pass for 1,440 a day. */
  private static final double LEAST_DAYS = 0.25;

  private static final int SCALINGS = 8;

  private final List<MachineDemandFit> fits;
  private final double dispersion;
  private final double[][] mean;

  private EmpiricalBayesPooling(List<MachineDemandFit> fits, double dispersion) {
    this.fits = fits;
    this.dispersion = dispersion;
    mean = fits.stream().map(fit -> new double[fit.rate.length]).toArray(double[][]::new);
  }

  static void towardsPeers(List<MachineDemandFit> fits, double dispersion) {
    EmpiricalBayesPooling pooling = new EmpiricalBayesPooling(fits, dispersion);
    pooling.setPriors(pooling.meansOfPeers());
  }

  static void towardsStated(
      List<MachineDemandFit> fits, Map<String, Map<String, Double>> stated, double dispersion) {
    EmpiricalBayesPooling pooling = new EmpiricalBayesPooling(fits, dispersion);
    for (int m = 0; m < fits.size(); m++) {
      MachineDemandFit fit = fits.get(m);
      Map<String, Double> demand = stated.getOrDefault(fit.panel.machine, Map.of());
      Arrays.setAll(pooling.mean[m], j -> demand.getOrDefault(fit.panel.products.get(j), 0.0));
      pooling.scale(m, SIZE_PRIOR * dispersion);
    }
    pooling.setPriors(1);
  }

  /** Fits size times popularity. Returns the share of the rates that this leaves free to differ. */
  private double meansOfPeers() {
    Map<String, Integer> numbers = new HashMap<>();
    int[][] product =
        fits.stream()
            .map(
                fit ->
                    fit.panel.products.stream()
                        .mapToInt(name -> numbers.computeIfAbsent(name, key -> numbers.size()))
                        .toArray())
            .toArray(int[][]::new);
    double[] units = new double[numbers.size()];
    double rates = 0;
    int machines = 0;
    for (int m = 0; m < mean.length; m++) {
      MachineDemandFit fit = fits.get(m);
      Arrays.setAll(mean[m], j -> fit.days[j] > 0 ? 1 : 0);
      double watched = Arrays.stream(mean[m]).sum();
      rates += watched;
      machines += watched > 0 ? 1 : 0;
      for (int j = 0; j < fit.rate.length; j++) {
        units[product[m][j]] += fit.worth * fit.chosen[j];
      }
    }
    double[] popularity = new double[units.length];
    Arrays.fill(popularity, 1);
    for (int round = 0; round < SCALINGS; round++) {
      rescale(product, units, popularity);
    }
    return rates == 0
        ? 0
        : (rates - machines - Arrays.stream(units).filter(sum -> sum > 0).count() + 1) / rates;
  }

  /** Popularity has an exponential prior of its own, for a product that few machines have tried. */
  private void rescale(int[][] product, double[] units, double[] popularity) {
    double[] expected = new double[units.length];
    for (int m = 0; m < mean.length; m++) {
      scale(m, 0);
      MachineDemandFit fit = fits.get(m);
      for (int j = 0; j < mean[m].length; j++) {
        mean[m][j] /= popularity[product[m][j]];
        expected[product[m][j]] += fit.worth * mean[m][j] * fit.days[j];
      }
    }
    double prior = dispersion + MachineDemandFit.TINY;
    Arrays.setAll(popularity, p -> (units[p] + prior) / (expected[p] + prior));
    for (int m = 0; m < mean.length; m++) {
      for (int j = 0; j < mean[m].length; j++) {
        mean[m][j] *= popularity[product[m][j]];
      }
    }
  }

  private void scale(int m, double priorUnits) {
    MachineDemandFit fit = fits.get(m);
    double units = priorUnits;
    double expected = priorUnits;
    for (int j = 0; j < mean[m].length; j++) {
      units += mean[m][j] > 0 ? fit.worth * fit.chosen[j] : 0;
      expected += fit.worth * mean[m][j] * fit.days[j];
    }
    for (int j = 0; j < mean[m].length && expected > 0; j++) {
      mean[m][j] *= units / expected;
    }
  }

  private void setPriors(double free) {
    double spread = spread(free);
    for (int m = 0; m < mean.length; m++) {
      MachineDemandFit fit = fits.get(m);
      for (int j = 0; j < mean[m].length; j++) {
        double expected = fit.worth * mean[m][j] * fit.days[j];
        boolean pooled = free > 0 && expected > 0;
        double own =
            pooled
                ? Math.max(
                    0,
                    Math.pow(fit.worth * fit.chosen[j] / expected - 1, 2) - dispersion / expected)
                : 0;
        fit.priorUnits[j] =
            pooled ? dispersion * (TAIL_FREEDOM + 1) / (TAIL_FREEDOM * spread + own) : 0;

        fit.priorDays[j] =
            Math.max(
                pooled ? fit.priorUnits[j] / mean[m][j] : 0, LEAST_DAYS - fit.worth * fit.days[j]);
      }
    }
  }

  /** The squared coefficient of variation of the rates about their prior means, by moments. */
  private double spread(double free) {
    double excess = USUAL_SPREAD * USUAL_SPREAD_UNITS;
    double units = USUAL_SPREAD_UNITS;
    for (int m = 0; m < mean.length && free > 0; m++) {
      MachineDemandFit fit = fits.get(m);
      for (int j = 0; j < mean[m].length; j++) {
        double expected = fit.worth * mean[m][j] * fit.days[j];
        if (expected >= 1) {
          excess +=
              Math.pow(fit.worth * fit.chosen[j] - expected, 2) / expected - free * dispersion;
          units += free * expected;
        }
      }
    }
    return Math.max(LEAST_SPREAD, excess / units);
  }
}
