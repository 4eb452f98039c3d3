package org.vendplan.demand.forecast;

/**
 * A product's demand at a machine in the next four weeks.
 *
 * @param error of the daily mean, as a share of it; Poisson's variation comes on top
 */
public record SalesOutlook(double dailyMean, double error) {
  public static final int DAYS = 28;
  public static final SalesOutlook NONE = new SalesOutlook(0, 0);

  /** The standard normal's 90% point. */
  private static final double Z = 1.2816;

  /** The ends of an 80% interval for the units of the four weeks. */
  public long low() {
    return quantile(-Z);
  }

  public long high() {
    return quantile(Z);
  }

  /** Of a gamma distribution with the same mean and variance, by Wilson and Hilferty. */
  private long quantile(double z) {
    double mean = DAYS * dailyMean;
    if (mean <= 0) {
      return 0;
    }
    double spread = (1 / mean + error * error) / 9;
    double root = Math.max(0, 1 - spread + z * Math.sqrt(spread));
    return Math.round(mean * root * root * root);
  }
}
