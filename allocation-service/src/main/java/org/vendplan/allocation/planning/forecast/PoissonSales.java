package org.vendplan.allocation.planning.forecast;

/**
 * The expected sales of a stock that meets a Poisson number N of customers. One object is reused
 * for each {@link #evaluate}, because this is the innermost loop of planning.
 */
public final class PoissonSales {
  private static final int TABLE_SIZE = 1024;
  private static final double[] LOG_FACTORIAL = new double[TABLE_SIZE];
  private static final double[] INVERSE = new double[TABLE_SIZE];

  /** Up to this stock, probabilities are summed from 0; above it, over the shorter tail. */
  private static final int SMALL_STOCK = 16;

  static {
    for (int n = 1; n < TABLE_SIZE; n++) {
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
    double surplus = stock - mean;
    // Beyond five standard deviations the outcome is as good as certain.
    if (stock == 0 || mean <= 0 || surplus * surplus > 25 * mean + 50) {
      sold = Math.max(0, Math.min(stock, mean));
      soldOutChance = stock > Math.max(0, mean) ? 0 : 1;
      return;
    }
    double oneLeft; // P(N = stock − 1)
    if (stock <= SMALL_STOCK) {
      oneLeft = StrictMath.exp(-mean);
      double someLeft = oneLeft;
      for (int n = 1; n < stock; n++) {
        oneLeft *= mean * INVERSE[n];
        someLeft += oneLeft;
      }
      soldOutChance = 1 - someLeft;
    } else {
      oneLeft = probability(stock - 1, mean);
      soldOutChance =
          surplus > 0 ? upperTail(stock, mean, oneLeft) : 1 - lowerTail(stock, mean, oneLeft);
    }
    sold = mean * (1 - soldOutChance - oneLeft) + stock * soldOutChance;
  }

  /** P(N = n), by Stirling's series beyond the table. */
  private static double probability(int n, double mean) {
    double logFactorial =
        n < TABLE_SIZE
            ? LOG_FACTORIAL[n]
            : (n + 0.5) * StrictMath.log(n) - n + 0.9189385332046727 + 1 / (12.0 * n);
    return StrictMath.exp(n * StrictMath.log(mean) - mean - logFactorial);
  }

  private static double upperTail(int stock, double mean, double oneLeft) {
    double sum = 0;
    double term = oneLeft;
    for (int n = stock; term > 1e-8; n++) {
      term *= n < TABLE_SIZE ? mean * INVERSE[n] : mean / n;
      sum += term;
    }
    return sum;
  }

  private static double lowerTail(int stock, double mean, double oneLeft) {
    double sum = oneLeft;
    double term = oneLeft;
    double inverse = 1 / mean;
    for (int n = stock - 1; n > 0 && term > 1e-8; n--) {
      term *= n * inverse;
      sum += term;
    }
    return sum;
  }
}
