package org.vendplan.demand.forecast;

import java.util.List;

/** Measures how much more than Poisson a machine's days vary, by the method of moments. */
final class DailyVariation {
  /** The network's variation counts at a machine like so many of its own busy days. */
  private static final double PRIOR_DAYS = 100;

  /** Keeps one freak day from passing for the rule. */
  private static final double MAX_CHI_SQUARE = 25;

  private DailyVariation() {}

  /** Each call improves on the last, whose result weighs the periods. */
  static void fit(List<MachineFit> fits) {
    List<double[]> sums = fits.stream().map(DailyVariation::excessAndWeight).toList();
    double excess = sums.stream().mapToDouble(sum -> sum[0]).sum();
    double weight = sums.stream().mapToDouble(sum -> sum[1]).sum();
    double common = Math.max(0, excess / (weight + 1));
    double prior = PRIOR_DAYS / Math.max(1e-4, common * common);
    for (int m = 0; m < fits.size(); m++) {
      double machineVariance = (sums.get(m)[0] + prior * common) / (sums.get(m)[1] + prior);
      fits.get(m).dailyVariance = Math.max(0, machineVariance);
    }
  }

  private static double[] excessAndWeight(MachineFit fit) {
    List<SalesPeriod> periods = fit.periods();
    double[] usual = MachineFit.usualLevels(periods);
    double excess = 0;
    double weights = 0;
    for (int k = 0; k < usual.length; k++) {
      SalesPeriod period = periods.get(k);
      double mean = usual[k] * period.expected();
      if (mean > 0.5) {
        double dispersion = period.dispersion(usual[k], fit.dailyVariance);
        double gap = period.sold() - mean;
        double chiSquare = Math.min(MAX_CHI_SQUARE * dispersion, gap * gap / mean);
        double slope = mean * period.concentration();
        excess += (chiSquare - 1) * slope / (dispersion * dispersion);
        weights += slope * slope / (dispersion * dispersion);
      }
    }
    return new double[] {excess, weights};
  }
}
