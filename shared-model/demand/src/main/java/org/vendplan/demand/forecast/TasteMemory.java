package org.vendplan.demand.forecast;

import java.util.List;

/**
 * How fast old sales lose their say in a machine's tastes, and how noisy sales are.
 *
 * @param decay the weight of a week beside that of the next
 * @param dispersion the variance of a product's weekly sales over their mean
 */
record TasteMemory(double decay, double dispersion) {
  private static final double[] DECAYS = {1, 0.97, 0.93, 0.87, 0.78, 0.65, 0.5};
  private static final int HORIZON_WEEKS = 4;

  /** The gain in χ² that forgetting must bring. Forecasts overlap, so a week counts four times. */
  private static final double MIN_GAIN = 2.0 * HORIZON_WEEKS;

  private static final double MIN_DISPERSION = 1e-4;

  /** The decay that best forecasts the next four weeks from every earlier week of the log. */
  static TasteMemory bestFor(List<MachineFit> fits) {
    double dispersion = dispersion(fits);
    double best = 1;
    double leastLoss = Double.POSITIVE_INFINITY;
    for (double decay : DECAYS) {
      double loss = decay == 1 ? -MIN_GAIN * Math.max(1, dispersion) : 0;
      for (MachineFit fit : fits) {
        for (int j = 0; j < fit.panel.products.size(); j++) {
          loss += forecastLoss(fit.sales.weeklySold[j], fit.sales.weeklyExpected[j], decay);
        }
      }
      if (loss < leastLoss) {
        leastLoss = loss;
        best = decay;
      }
    }
    return new TasteMemory(best, dispersion);
  }

  /** Weeks age only while the product is on offer, so that a pause forgets nothing. */
  TasteEvidence evidence(MachineFit fit, int product) {
    double units = 0;
    double expected = 0;
    double squares = 0;
    for (int week = 0; week < fit.days.weeks(); week++) {
      double more = fit.sales.weeklyExpected[product][week];
      if (more > 0) {
        units = units * decay + fit.sales.weeklySold[product][week];
        expected = expected * decay + more;
        squares = squares * decay * decay + more;
      }
    }
    if (expected == 0) {
      return TasteEvidence.NONE;
    }
    double worth = expected / squares / dispersion;
    return new TasteEvidence(Math.max(0, units) * worth, expected * worth / fit.taste[product]);
  }

  /** Differences between neighbouring weeks show the noise, and hardly any trend. */
  private static double dispersion(List<MachineFit> fits) {
    double chiSquare = 0;
    int pairs = 0;
    for (MachineFit fit : fits) {
      for (int j = 0; j < fit.panel.products.size(); j++) {
        double[] sold = fit.sales.weeklySold[j];
        double[] expected = fit.sales.weeklyExpected[j];
        for (int week = 1; week < sold.length; week++) {
          double both = sold[week] + sold[week - 1];
          if (Math.min(expected[week], expected[week - 1]) > 0.3 && both > 0) {
            double gap = sold[week] * expected[week - 1] - sold[week - 1] * expected[week];
            chiSquare += gap * gap / (expected[week] * expected[week - 1] * both);
            pairs++;
          }
        }
      }
    }
    return pairs == 0 ? 1 : Math.max(MIN_DISPERSION, chiSquare / pairs);
  }

  private static double forecastLoss(double[] sold, double[] expected, double decay) {
    double loss = 0;
    double pastSold = 0;
    double pastExpected = 0;
    for (int week = 0; week < sold.length; week++) {
      if (expected[week] > 0) {
        pastSold = pastSold * decay + sold[week];
        pastExpected = pastExpected * decay + expected[week];
        double error = 0;
        double ahead = 0;
        for (int next = week + 1; next < Math.min(sold.length, week + 1 + HORIZON_WEEKS); next++) {
          error += sold[next] - (pastSold + 1) / (pastExpected + 1) * expected[next];
          ahead += expected[next];
        }
        loss += error * error / (1 + ahead);
      }
    }
    return loss;
  }
}
