package org.vendplan.demand.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;

/** Adds what a site's machines have sold in operation to their stated tastes, by Bayes' rule. */
final class TasteUpdate {
  /** Every report counts in full, but customers who buy two make sales noisier than Poisson's. */
  private static final TasteMemory MEMORY = new TasteMemory(1, 1.2);

  /** The variance that a day adds to the logarithm of a taste. */
  private static final double DAILY_DRIFT = 1e-5;

  /** A prior is widened where the sales lie beyond this χ² from it, since tastes can change. */
  private static final double SURPRISING = 12;

  /** A prior with more variance is mostly a guess, whose error the site's machines share. */
  private static final double GUESS_VARIANCE = 0.08;

  /** The variance by which the machines of one site differ in a taste's logarithm. */
  private static final double SIBLING_VARIANCE = 0.02;

  private TasteUpdate() {}

  static void apply(List<MachineFit> site, LocalDate asOf) {
    // Evidence is measured against the present tastes, so all is taken before any of them moves.
    List<TasteEvidence[]> posteriors = new ArrayList<>();
    for (MachineFit fit : site) {
      var products = IntStream.range(0, fit.taste.length);
      posteriors.add(
          products.mapToObj(j -> posterior(fit, j, site, asOf)).toArray(TasteEvidence[]::new));
    }
    for (int m = 0; m < site.size(); m++) {
      MachineFit fit = site.get(m);
      TasteEvidence[] posterior = posteriors.get(m);
      Arrays.setAll(fit.taste, j -> fit.taste[j] > 0 ? posterior[j].mean() : 0);
      Arrays.setAll(fit.tasteError, j -> Math.sqrt(posterior[j].variance()));
    }
  }

  /** A product without a stated demand is guessed to sell like the machine's mean one. */
  static TasteEvidence prior(MachineFit fit, int product, LocalDate asOf) {
    Machine machine = fit.machine;
    MachineForecast stated = requireNonNull(machine.forecast());
    String name = fit.products.get(product);
    double usual = machine.totalDemand() > 0 ? machine.totalDemand() / machine.demand().size() : 1;
    double error = stated.tasteErrors().getOrDefault(name, NetworkForecast.GUESS_ERROR);
    double days = Math.max(0, asOf.toEpochDay() - stated.asOf().toEpochDay());
    double variance = Math.max(MachineFit.TINY, error * error + DAILY_DRIFT * days);
    return TasteEvidence.prior(machine.demand().getOrDefault(name, usual), variance);
  }

  private static TasteEvidence posterior(
      MachineFit fit, int product, List<MachineFit> site, LocalDate asOf) {
    TasteEvidence prior = prior(fit, product, asOf);
    TasteEvidence atThisMachine = MEMORY.evidence(fit, product);
    if (prior.variance() > GUESS_VARIANCE) {
      TasteEvidence others = ofOtherMachines(fit, product, site, asOf).scaled(prior.mean());
      double worth = 1 / (1 + SIBLING_VARIANCE * prior.mean() * others.exposure());
      prior = prior.plus(new TasteEvidence(worth * others.units(), worth * others.exposure()));
    }
    double expected = prior.mean() * atThisMachine.exposure();
    if (expected > 0) {
      double gap = atThisMachine.units() / expected - 1;
      if (gap * gap > SURPRISING * (1 / expected + 1 / prior.units())) {
        double variance = Math.max(prior.variance(), StrictMath.log1p(Math.min(1, gap * gap)));
        prior = TasteEvidence.prior(prior.mean(), variance);
      }
    }
    return prior.plus(atThisMachine);
  }

  /** What they show of the factor by which the guess at a product was wrong. */
  private static TasteEvidence ofOtherMachines(
      MachineFit fit, int product, List<MachineFit> site, LocalDate asOf) {
    TasteEvidence sum = TasteEvidence.NONE;
    for (MachineFit other : site) {
      int j =
          other.machine.equals(fit.machine)
              ? -1
              : other.products.indexOf(fit.products.get(product));
      if (j >= 0 && prior(other, j, asOf).variance() > GUESS_VARIANCE) {
        sum = sum.plus(MEMORY.evidence(other, j).scaled(1 / prior(other, j, asOf).mean()));
      }
    }
    return sum;
  }
}
