package org.vendplan.allocation.planning.forecast;

/** A stock against Poisson demand. One object is reused, because this is the innermost loop. */
public final class PoissonSales {
  private static final int TABLED = 1024;
  private static final double[] LOG_FACTORIAL = new double[TABLED];
  private static final double[] INVERSE = new double[TABLED];
  private static final int SUMMED_FROM_ZERO = 16;

  static {
    for (int n = 1; n < TABLED; n++) {
      LOG_FACTORIAL[n] = LOG_FACTORIAL[n - 1] + StrictMath.log(n);
      INVERSE[n] = 1.0 / n;
    }
  }

  private double sold;
  private double soldOutChance;

  /** E[min(N, stock)]. */
  public double sold() {
    return sold;
  }

  /** P(N ≥ stock). */
  double soldOutChance() {
    return soldOutChance;
  }

  public void evaluate(int stock, double mean) {
    double apart = stock - mean;
    if (stock == 0 || mean <= 0 || apart * apart > 25 * mean + 50) {
      sold = Math.max(0, Math.min(stock, mean));
      soldOutChance = stock > Math.max(0, mean) ? 0 : 1;
      return;
    }
    double last;
    if (stock <= SUMMED_FROM_ZERO) {
      last = StrictMath.exp(-mean);
      double below = last;
      for (int n = 1; n < stock; n++) {
        last *= mean * INVERSE[n];
        below += last;
      }
      soldOutChance = 1 - below;
    } else {
      last = chance(stock - 1, mean);
      soldOutChance = apart > 0 ? above(stock, mean, last) : 1 - below(stock, mean, last);
    }
    sold = mean * (1 - soldOutChance - last) + stock * soldOutChance;
  }

  /** P(N = n). */
  static double chance(int n, double mean) {
    double logFactorial =
        n < TABLED
            ? LOG_FACTORIAL[n]
            : (n + 0.5) * StrictMath.log(n) - n + 0.9189385332046727 + 1 / (12.0 * n);
    return StrictMath.exp(n * StrictMath.log(mean) - mean - logFactorial);
  }

  private static double above(int stock, double mean, double last) {
    double sum = 0;
    double term = last;
    for (int n = stock; term > 1e-8; n++) {
      term *= n < TABLED ? mean * INVERSE[n] : mean / n;
      sum += term;
    }
    return sum;
  }

  private static double below(int stock, double mean, double last) {
    double sum = last;
    double term = last;
    double inverse = 1 / mean;
    for (int n = stock - 1; n > 0 && term > 1e-8; n--) {
      term *= n * inverse;
      sum += term;
    }
    return sum;
  }
}
