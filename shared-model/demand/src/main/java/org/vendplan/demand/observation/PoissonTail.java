package org.vendplan.demand.observation;

/** The upper tail of the Poisson number of customers N, beyond a stock of at least 1. */
public final class PoissonTail {
  private static final double NEGLIGIBLE = 1e-9;
  private static final double[] LOG_FACTORIALS = new double[64];

  static {
    for (int k = 2; k < LOG_FACTORIALS.length; k++) {
      LOG_FACTORIALS[k] = LOG_FACTORIALS[k - 1] + StrictMath.log(k);
    }
  }

  private PoissonTail() {}

  /** P(N ≥ stock). */
  static double atLeast(int stock, double mean) {
    return mean < stock
        ? exactly(stock, mean) * upperTailRatio(stock, mean)
        : 1 - exactly(stock - 1, mean) * lowerTailRatio(stock - 1, mean);
  }

  /** E(N | N ≥ stock), which holds even where that chance is too small for a double. */
  public static double meanIfAtLeast(int stock, double mean) {
    return mean
        + (mean < stock
            ? stock / upperTailRatio(stock, mean)
            : stock * exactly(stock, mean) / atLeast(stock, mean));
  }

  /** E max(0, N − stock). */
  static double excess(int stock, double mean) {
    return Math.max(0, (mean - stock) * atLeast(stock, mean) + stock * exactly(stock, mean));
  }

  private static double exactly(int count, double mean) {
    if (mean <= 0) {
      return count == 0 ? 1 : 0;
    }
    return StrictMath.exp(count * StrictMath.log(mean) - mean - logFactorial(count));
  }

  /** By Stirling's series beyond the table. */
  private static double logFactorial(int n) {
    return n < LOG_FACTORIALS.length
        ? LOG_FACTORIALS[n]
        : (n + 0.5) * StrictMath.log(n) - n + 0.5 * StrictMath.log(2 * Math.PI) + 1 / (12.0 * n);
  }

  /** P(N ≥ count) / P(N = count). */
  private static double upperTailRatio(int count, double mean) {
    double sum = 0;
    double term = 1;
    for (long k = count + 1L; term > NEGLIGIBLE; k++) {
      sum += term;
      term *= mean / k;
    }
    return sum;
  }

  /** P(N ≤ count) / P(N = count). */
  private static double lowerTailRatio(int count, double mean) {
    double sum = 0;
    double term = 1;
    for (int k = count; term > NEGLIGIBLE; k--) {
      sum += term;
      term *= k / mean;
    }
    return sum;
  }
}
