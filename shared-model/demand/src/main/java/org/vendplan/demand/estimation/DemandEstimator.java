package org.vendplan.demand.estimation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.ProductWithdrawalModel;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.PlanTimeline;

/** Fits rates, substitution and profiles to all machines together, in a bounded number of steps. */
final class DemandEstimator {
  private static final int ROUNDS = 5;
  private static final int STEPS_A_ROUND = 5;
  private static final double SETTLED = 1e-3;

  /** A few steady days in operation are not yet proof that sales have no noise. */
  private static final double POISSON_DAYS = 2;

  private static final MathContext DIGITS = new MathContext(9);
  private static final double[][] NO_SWITCHING = {};

  private final List<MachineDemandFit> fits;
  private final @Nullable Map<String, Map<String, Double>> stated;

  /** Whether a plan will say what is on offer, so that no rate need allow for a withdrawal. */
  private final boolean planned;

  private final TimeProfileEstimator profiles;
  private final SubstitutionEstimator switching;
  private final ExpectationStep step = new ExpectationStep();
  private double dispersion = 1;

  /** Without stated demand, machines are each other's prior. */
  DemandEstimator(
      List<SalesPanel> panels,
      DemandAssumptions assumed,
      @Nullable Map<String, Map<String, Double>> stated) {
    this.stated = stated;
    planned = stated != null || assumed.fixed().contains(DemandAssumptions.Parameter.ASSORTMENT);
    fits = panels.stream().map(MachineDemandFit::new).toList();
    profiles = new TimeProfileEstimator(assumed);
    switching = new SubstitutionEstimator(assumed);
  }

  DemandEstimate run() {
    start();
    List<MachineDemandFit> censored = fits.stream().filter(fit -> fit.hasStockouts).toList();
    int rounds = censored.isEmpty() ? 2 : ROUNDS;
    for (int round = 0; round < rounds; round++) {
      measure();
      if (round < 2) {
        NoiseAndDriftEstimator drift = new NoiseAndDriftEstimator(fits);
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
  private double climb(List<MachineDemandFit> censored, boolean placing) {
    double change = 0;
    double total = MachineDemandFit.TINY;
    for (MachineDemandFit fit : censored) {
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
    for (MachineDemandFit fit : fits) {
      step.run(fit, NO_SWITCHING);
      fit.update(false);
      for (int j = 0; j < fit.rate.length; j++) {
        fit.rate[j] =
            fit.days[j] > 0 ? fit.rate[j] : Math.max(MachineDemandFit.TINY, statedRate(fit, j));
      }
      step.run(fit, NO_SWITCHING);
      step.placeStockouts(fit.panel);
      profiles.collect(fit, step);
    }
    profiles.update(dispersion);
  }

  /** A step for all machines, in which the priors and the profiles move too. */
  private void review(boolean last) {
    for (MachineDemandFit fit : fits) {
      expect(fit, true);
      if (!last) {
        profiles.collect(fit, step);
      }
    }
    if (!last) {
      profiles.update(dispersion);
    }
    if (stated == null) {
      EmpiricalBayesPooling.towardsPeers(fits, dispersion);
    } else {
      EmpiricalBayesPooling.towardsStated(fits, stated, dispersion);
    }
    fits.forEach(fit -> fit.update(fit.hasStockouts && !last));
    switching.update(!last);
  }

  private void expect(MachineDemandFit fit, boolean placing) {
    double[][] chances = switching.at(fit);
    step.run(fit, chances);
    switching.collect(fit, chances, step);
    if (placing) {
      step.placeStockouts(fit.panel);
    }
  }

  private void measure() {
    PlanTimeline timeline = profiles.timeline();
    fits.forEach(fit -> fit.measure(timeline));
  }

  private double statedRate(MachineDemandFit fit, int j) {
    return stated == null
        ? 0
        : stated
            .getOrDefault(fit.panel.machine, Map.of())
            .getOrDefault(fit.panel.products.get(j), 0.0);
  }

  /** Only those with evidence. Pooling does not bring back what no longer sells. */
  private Map<String, Map<String, Double>> rates() {
    Map<String, Map<String, Double>> rates = new TreeMap<>();
    ProductWithdrawalModel churn =
        new ProductWithdrawalModel(fits.stream().map(fit -> fit.panel).toList());
    for (MachineDemandFit fit : fits) {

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
