package org.vendplan.demand.estimation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each rate a gamma prior by empirical Bayes. Its mean is the machine's size times a pattern:
 * the stated demand, or else the product's popularity. Its weight follows from how well such means
 * fit the whole network. A spread is a squared coefficient of variation.
 */
final class EmpiricalBayesPooling {
  /** Before any data, a rate is thought to stray from its prior mean by half. */
  private static final double USUAL_SPREAD = 0.25;

  private static final double USUAL_SPREAD_UNITS = 20;
  private static final double MIN_SPREAD = 0.02;

  /** The prior has Student's tails, so that a rate which plainly differs is left alone. */
  private static final double STUDENT_DEGREES = 4;

  /** The weight, in units sold, of the prior that a machine's stated total is right. */
  private static final double SIZE_PRIOR_UNITS = 10;

  /** One sale in a product's only minute on offer must not pass for 1,440 a day. */
  private static final double MIN_DAYS = 0.25;

  private static final int FITTING_ROUNDS = 8;

  private final List<MachineDemandFit> fits;
  private final double dispersion;

  /** By machine, then product: the prior mean. */
  private final double[][] mean;

  EmpiricalBayesPooling(List<MachineDemandFit> fits, double dispersion) {
    this.fits = fits;
    this.dispersion = dispersion;
    mean = fits.stream().map(fit -> new double[fit.rate.length]).toArray(double[][]::new);
  }

  void towardsStated(Map<String, Map<String, Double>> stated) {
    for (int m = 0; m < fits.size(); m++) {
      MachineDemandFit fit = fits.get(m);
      Arrays.setAll(mean[m], j -> fit.rateIn(stated, j));
      fitSize(m, SIZE_PRIOR_UNITS * dispersion);
    }
    setPriors(1);
  }

  /** Fits machines' sizes and products' popularities in turn (iterative proportional fitting). */
  void towardsPeers() {
    Map<String, Integer> ids = new HashMap<>();
    int[][] productIds = new int[mean.length][];
    for (int m = 0; m < mean.length; m++) {
      List<String> names = fits.get(m).panel.products;
      names.forEach(name -> ids.putIfAbsent(name, ids.size()));
      productIds[m] = names.stream().mapToInt(ids::get).toArray();
    }
    double[] units = new double[ids.size()];
    double rates = 0;
    int machines = 0;
    for (int m = 0; m < mean.length; m++) {
      MachineDemandFit fit = fits.get(m);
      Arrays.setAll(mean[m], j -> fit.days[j] > 0 ? 1 : 0);
      double observed = Arrays.stream(mean[m]).sum();
      rates += observed;
      machines += observed > 0 ? 1 : 0;
      for (int j = 0; j < fit.rate.length; j++) {
        units[productIds[m][j]] += fit.effectiveUnits(j);
      }
    }
    double[] popularity = new double[units.length];
    Arrays.fill(popularity, 1);
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      fitPopularity(productIds, units, popularity);
    }
    long products = Arrays.stream(units).filter(sum -> sum > 0).count();
    setPriors(rates == 0 ? 0 : (rates - machines - products + 1) / rates);
  }

  /** Popularity has an exponential prior of its own, for a product that few machines have tried. */
  private void fitPopularity(int[][] productIds, double[] units, double[] popularity) {
    double[] expected = new double[units.length];
    for (int m = 0; m < mean.length; m++) {
      fitSize(m, 0);
      for (int j = 0; j < mean[m].length; j++) {
        mean[m][j] /= popularity[productIds[m][j]];
        expected[productIds[m][j]] += expectedUnits(m, j);
      }
    }
    double prior = dispersion + MachineDemandFit.TINY;
    Arrays.setAll(popularity, id -> (units[id] + prior) / (expected[id] + prior));
    for (int m = 0; m < mean.length; m++) {
      for (int j = 0; j < mean[m].length; j++) {
        mean[m][j] *= popularity[productIds[m][j]];
      }
    }
  }

  /** Scales a machine's prior means to the units that it sold. */
  private void fitSize(int m, double priorUnits) {
    double units = priorUnits;
    double expected = priorUnits;
    for (int j = 0; j < mean[m].length; j++) {
      units += mean[m][j] > 0 ? fits.get(m).effectiveUnits(j) : 0;
      expected += expectedUnits(m, j);
    }
    for (int j = 0; j < mean[m].length && expected > 0; j++) {
      mean[m][j] *= units / expected;
    }
  }

  /** Takes the share of the rates' degrees of freedom that fitting the means has left. */
  private void setPriors(double freeShare) {
    double spread = networkSpread(freeShare);
    for (int m = 0; m < mean.length; m++) {
      MachineDemandFit fit = fits.get(m);
      for (int j = 0; j < mean[m].length; j++) {
        double expected = expectedUnits(m, j);
        double units = 0;
        double days = 0;
        if (freeShare > 0 && expected > 0) {
          double deviation = Math.pow(fit.effectiveUnits(j) / expected - 1, 2);
          double rateSpread = Math.max(0, deviation - dispersion / expected);
          units = dispersion * (STUDENT_DEGREES + 1) / (STUDENT_DEGREES * spread + rateSpread);
          days = units / mean[m][j];
        }
        fit.priorUnits[j] = units;
        fit.priorDays[j] = Math.max(days, MIN_DAYS - fit.sampleScale * fit.days[j]);
      }
    }
  }

  /** The spread of all rates about their prior means, by the method of moments. */
  private double networkSpread(double freeShare) {
    double excess = USUAL_SPREAD * USUAL_SPREAD_UNITS;
    double units = USUAL_SPREAD_UNITS;
    for (int m = 0; m < mean.length && freeShare > 0; m++) {
      for (int j = 0; j < mean[m].length; j++) {
        double expected = expectedUnits(m, j);
        if (expected >= 1) {
          double chiSquare = Math.pow(fits.get(m).effectiveUnits(j) - expected, 2) / expected;
          excess += chiSquare - freeShare * dispersion;
          units += freeShare * expected;
        }
      }
    }
    return Math.max(MIN_SPREAD, excess / units);
  }

  private double expectedUnits(int m, int j) {
    return fits.get(m).sampleScale * mean[m][j] * fits.get(m).days[j];
  }
}
