package org.vendplan.domain.demand;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Timeline;

/** Fits rates, substitution and profiles to all machines together, in a bounded number of steps. */
final class Estimator {
  private static final int ROUNDS = 5;
  private static final int STEPS_A_ROUND = 5;
  private static final double SETTLED = 1e-3;

  /** A few steady days in operation are not yet proof that sales have no noise. */
  private static final double POISSON_DAYS = 2;

  private static final MathContext DIGITS = new MathContext(9);
  private static final double[][] NO_SWITCHING = {};

  private final List<MachineFit> fits;
  private final @Nullable Map<String, Map<String, Double>> stated;

  /** Whether a plan will say what is on offer, so that no rate need allow for a withdrawal. */
  private final boolean planned;

  private final Profiles profiles;
  private final Switching switching;
  private final Expectation step = new Expectation();
  private double dispersion = 1;

  /** Without stated demand, machines are each other's prior. */
  Estimator(
      List<Panel> panels, Assumptions assumed, @Nullable Map<String, Map<String, Double>> stated) {
    this.stated = stated;
    planned = stated != null || assumed.settled().contains(Assumptions.Part.ASSORTMENT);
    fits = panels.stream().map(MachineFit::new).toList();
    profiles = new Profiles(assumed);
    switching = new Switching(assumed);
  }

  DemandEstimate run() {
    start();
    List<MachineFit> censored = fits.stream().filter(fit -> fit.hasStockouts).toList();
    int rounds = censored.isEmpty() ? 2 : ROUNDS;
    for (int round = 0; round < rounds; round++) {
      measure();
      if (round < 2) {
        Drift drift = new Drift(fits);
        dispersion = drift.dispersion(stated == null ? 0 : POISSON_DAYS);
        drift.fade();
      }
      for (int k = 0; k < STEPS_A_ROUND; k++) {
        if (climb(censored, k % 3 == 2) < SETTLED) {
          break;
        }
      }
      review(round == rounds - 1);
    }
    return new DemandEstimate(
        rates(),
        profiles.day(),
        profiles.week(),
        switching.giveUp(dispersion),
        switching.table(fits, dispersion));
  }

  /** One step for the machines that had stock-outs. Returns the mean relative change of a rate. */
  private double climb(List<MachineFit> censored, boolean placing) {
    double change = 0;
    double total = MachineFit.TINY;
    for (MachineFit fit : censored) {
      double[] before = fit.rate.clone();
      expect(fit, placing);
      fit.update(true);
      for (int j = 0; j < before.length; j++) {
        change += Math.abs(fit.rate[j] - before[j]);
        total += before[j];
      }
    }
    switching.update(true);
    return change / total;
  }

  /** From units over days on offer. */
  private void start() {
    measure();
    for (MachineFit fit : fits) {
      step.run(fit, NO_SWITCHING);
      fit.update(false);
      for (int j = 0; j < fit.rate.length; j++) {
        fit.rate[j] = fit.days[j] > 0 ? fit.rate[j] : Math.max(MachineFit.TINY, statedRate(fit, j));
      }
      step.run(fit, NO_SWITCHING);
      step.placeStockouts(fit.panel);
      profiles.collect(fit, step);
    }
    profiles.update(dispersion);
  }

  /** A step for all machines, in which the priors and the profiles move too. */
  private void review(boolean last) {
    for (MachineFit fit : fits) {
      expect(fit, true);
      if (!last) {
        profiles.collect(fit, step);
      }
    }
    if (!last) {
      profiles.update(dispersion);
    }
    if (stated == null) {
      Pooling.towardsPeers(fits, dispersion);
    } else {
      Pooling.towardsStated(fits, stated, dispersion);
    }
    fits.forEach(fit -> fit.update(fit.hasStockouts && !last));
    switching.update(!last);
  }

  private void expect(MachineFit fit, boolean placing) {
    double[][] chances = switching.at(fit);
    step.run(fit, chances);
    switching.collect(fit, chances, step);
    if (placing) {
      step.placeStockouts(fit.panel);
    }
  }

  private void measure() {
    Timeline timeline = profiles.timeline();
    fits.forEach(fit -> fit.measure(timeline));
  }

  private double statedRate(MachineFit fit, int j) {
    return stated == null
        ? 0
        : stated
            .getOrDefault(fit.panel.machine, Map.of())
            .getOrDefault(fit.panel.products.get(j), 0.0);
  }

  /** Only those with evidence. Pooling does not bring back what no longer sells. */
  private Map<String, Map<String, Double>> rates() {
    Map<String, Map<String, Double>> rates = new TreeMap<>();
    Churn churn = new Churn(fits.stream().map(fit -> fit.panel).toList());
    for (MachineFit fit : fits) {

      for (int j = 0; j < fit.rate.length; j++) {
        boolean wanted = statedRate(fit, j) > 0 || (fit.chosen[j] > 0 && !fit.panel.withdrawn[j]);
        if (fit.days[j] > 0 && wanted) {
          rates
              .computeIfAbsent(fit.panel.machine, key -> new TreeMap<>())
              .put(
                  fit.panel.products.get(j),
                  new BigDecimal(
                          fit.rate[j] * (planned ? 1 : churn.chanceOnOffer(fit.panel.careers[j])),
                          DIGITS)
                      .doubleValue());
        }
      }
    }
    return rates;
  }
}
