package org.vendplan.demand.estimation;

import static org.vendplan.demand.estimation.MachineDemandFit.TINY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Fits rates, substitution and time profiles to all machines together by expectation-maximisation
 * (EM), in a bounded number of steps. The model follows Anupindi, Dada and Gupta (1998).
 */
final class DemandEstimator {
  private static final int ROUNDS = 5;
  private static final int STEPS_PER_ROUND = 5;

  /** A round ends early when a step changes the rates by less than this share. */
  private static final double TOLERANCE = 1e-3;

  /** In operation, Poisson noise is a prior worth so many days: a few steady days prove little. */
  private static final double POISSON_PRIOR_DAYS = 2;

  private static final MathContext DIGITS = new MathContext(9);
  private static final double[][] NO_SUBSTITUTION = {};

  private final List<MachineDemandFit> fits;
  private final @Nullable Map<String, Map<String, Double>> stated;

  /** Whether a plan says what is on offer, so that no rate need allow for a withdrawal. */
  private final boolean assortmentKnown;

  private final TimeProfileEstimator profiles;
  private final SubstitutionEstimator substitution;
  private final ExpectationStep expectation = new ExpectationStep();
  private double dispersion = 1;

  /** The stated rates are the prior. Without them, the machines are each other's prior. */
  DemandEstimator(
      List<SalesPanel> panels,
      DemandAssumptions assumed,
      @Nullable Map<String, Map<String, Double>> stated) {
    this.stated = stated;
    assortmentKnown =
        stated != null || assumed.fixed().contains(DemandAssumptions.Parameter.ASSORTMENT);
    fits = panels.stream().map(MachineDemandFit::new).toList();
    profiles = new TimeProfileEstimator(assumed);
    substitution = new SubstitutionEstimator(assumed);
  }

  DemandEstimate estimate() {
    startFromMeanSales();
    List<MachineDemandFit> censored = fits.stream().filter(fit -> fit.hasStockouts).toList();
    int rounds = censored.isEmpty() ? 2 : ROUNDS;
    for (int round = 0; round < rounds; round++) {
      applyProfiles();
      if (round < 2) {
        var drift = new NoiseAndDriftEstimator(fits);
        dispersion = drift.dispersion(stated == null ? 0 : POISSON_PRIOR_DAYS);
        drift.applyBestHalfLives();
      }
      for (int step = 0; step < STEPS_PER_ROUND; step++) {
        if (stepRates(censored, step % 3 == 2) < TOLERANCE) {
          break;
        }
      }
      stepAllParameters(round == rounds - 1);
    }
    return new DemandEstimate(
        rates(),
        profiles.day(),
        profiles.week(),
        substitution.giveUp(dispersion),
        substitution.table(fits, dispersion));
  }

  /** Each rate starts as its units over its days on offer. */
  private void startFromMeanSales() {
    applyProfiles();
    for (MachineDemandFit fit : fits) {
      expectation.run(fit, NO_SUBSTITUTION);
      fit.updateRates(false);
      for (int j = 0; j < fit.rate.length; j++) {
        fit.rate[j] = fit.days[j] > 0 ? fit.rate[j] : Math.max(TINY, fit.rateIn(stated, j));
      }
      expectation.run(fit, NO_SUBSTITUTION);
      expectation.placeStockouts(fit.panel);
      profiles.collect(fit, expectation);
    }
    profiles.update(dispersion);
  }

  /** An EM step for the machines with stock-outs. Returns the mean relative change of a rate. */
  private double stepRates(List<MachineDemandFit> censored, boolean placeStockouts) {
    double change = 0;
    double total = TINY;
    for (MachineDemandFit fit : censored) {
      double[] before = fit.rate.clone();
      expect(fit, placeStockouts);
      fit.updateRates(true);
      for (int j = 0; j < before.length; j++) {
        change += Math.abs(fit.rate[j] - before[j]);
        total += before[j];
      }
    }
    substitution.update(true);
    return change / total;
  }

  /** An EM step for all machines, in which the priors and the profiles move too. */
  private void stepAllParameters(boolean last) {
    for (MachineDemandFit fit : fits) {
      expect(fit, true);
      if (!last) {
        profiles.collect(fit, expectation);
      }
    }
    if (!last) {
      profiles.update(dispersion);
    }
    var pooling = new EmpiricalBayesPooling(fits, dispersion);
    if (stated == null) {
      pooling.towardsPeers();
    } else {
      pooling.towardsStated(stated);
    }
    fits.forEach(fit -> fit.updateRates(fit.hasStockouts && !last));
    substitution.update(!last);
  }

  private void expect(MachineDemandFit fit, boolean placeStockouts) {
    double[][] chances = substitution.chancesAt(fit);
    expectation.run(fit, chances);
    substitution.collect(fit, chances, expectation);
    if (placeStockouts) {
      expectation.placeStockouts(fit.panel);
    }
  }

  private void applyProfiles() {
    PlanTimeline timeline = profiles.timeline();
    fits.forEach(fit -> fit.measureSegments(timeline));
  }

  /** Only the rates with evidence, so that pooling does not bring back what no longer sells. */
  private Map<String, Map<String, Double>> rates() {
    Map<String, Map<String, Double>> rates = new TreeMap<>();
    var withdrawals = new ProductWithdrawalModel(fits.stream().map(fit -> fit.panel).toList());
    for (MachineDemandFit fit : fits) {
      SalesPanel panel = fit.panel;
      for (int j = 0; j < fit.rate.length; j++) {
        boolean wanted =
            fit.rateIn(stated, j) > 0 || (fit.firstChoices[j] > 0 && !panel.withdrawn[j]);
        if (fit.days[j] > 0 && wanted) {
          double onOffer = assortmentKnown ? 1 : withdrawals.chanceOnOffer(panel.sellingRecords[j]);
          double rate = new BigDecimal(fit.rate[j] * onOffer, DIGITS).doubleValue();
          var machineRates = rates.computeIfAbsent(panel.machine, name -> new TreeMap<>());
          machineRates.put(panel.products.get(j), rate);
        }
      }
    }
    return rates;
  }
}
