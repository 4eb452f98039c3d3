package org.vendplan.demand.forecast;

/**
 * What sales tell of a taste, as a gamma distribution: so many units for so much exposure, where an
 * exposure of 1 sells the taste itself. Priors take the same form, and evidence adds up.
 */
record TasteEvidence(double units, double exposure) {
  static final TasteEvidence NONE = new TasteEvidence(0, 0);

  /** Takes the variance of the taste's logarithm. */
  static TasteEvidence prior(double mean, double variance) {
    double units = 1 / StrictMath.expm1(variance);
    return new TasteEvidence(units, units / Math.max(MachineFit.TINY, mean));
  }

  TasteEvidence plus(TasteEvidence other) {
    return new TasteEvidence(units + other.units, exposure + other.exposure);
  }

  /** The same evidence for a taste that is so many times as large. */
  TasteEvidence scaled(double factor) {
    return new TasteEvidence(units, exposure / factor);
  }

  double mean() {
    return Math.max(MachineFit.TINY, exposure > 0 ? units / exposure : 0);
  }

  /** Of the taste's logarithm. */
  double variance() {
    return StrictMath.log1p(1 / Math.max(0.25, units));
  }
}
