package org.vendplan.demand.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vendplan.domain.network.Season;

/**
 * Fits yearly waves to log levels that also drift as a random walk, by generalised least squares:
 * one Kalman filter whitens the levels and the waves alike. Under a year of levels shows no wave.
 */
final class SeasonRegression {
  private static final int WAVES = 3;
  private static final int TERMS = 2 * WAVES;
  private static final int MIN_DAYS = 340;
  private static final double DAYS_PER_YEAR = 365.2425;
  private static final double PRIOR_VARIANCE = 0.5;

  /** A wave counts from this χ² on. With two degrees of freedom, its chance is 1 in 1,000. */
  private static final double CRITICAL = 13.8;

  /** The cosine and the sine of each wave, and their variances. */
  private final double[] coefficient = new double[TERMS];

  private final double[] variance = new double[TERMS];
  private final boolean spansAYear;
  private double logLikelihood;

  /** The logarithm of a level on an epoch day, and the variance of its noise. */
  record Level(int day, double logarithm, double variance) {}

  /** Takes the levels in order, and the variance that a day adds to the walk. */
  SeasonRegression(List<Level> levels, double dailyDrift) {
    spansAYear =
        !levels.isEmpty() && levels.get(levels.size() - 1).day - levels.get(0).day >= MIN_DAYS;
    double[][] products = whitenedProducts(levels, dailyDrift);
    for (int term = 0; term < TERMS; term++) {
      products[term][term] += 1 / PRIOR_VARIANCE;
    }
    for (int term = 0; term < TERMS; term++) {
      logLikelihood -= StrictMath.log(products[term][term]) / 2;
      sweep(products, term);
    }
    logLikelihood -= products[TERMS][TERMS] / 2;
    Arrays.setAll(coefficient, term -> products[term][TERMS]);
    Arrays.setAll(variance, term -> -products[term][term]);
  }

  /** Of the drift, whatever the waves are. */
  double logLikelihood() {
    return logLikelihood;
  }

  /** The χ² of the difference between two yearly waves, with two degrees of freedom. */
  double differenceFrom(SeasonRegression other) {
    double chiSquare = 0;
    for (int term = 0; term < 2; term++) {
      double gap = coefficient[term] - other.coefficient[term];
      chiSquare += gap * gap / (variance[term] + other.variance[term]);
    }
    return chiSquare;
  }

  /** The weighted mean of the waves, each kept only if it is beyond chance. */
  static Season pooled(List<SeasonRegression> regressions, double[] weights) {
    double[] mean = new double[TERMS];
    double[] chiSquare = new double[WAVES];
    for (int term = 0; term < TERMS; term++) {
      double sum = 0;
      double precision = MachineFit.TINY;
      double squares = MachineFit.TINY;
      for (int k = 0; k < weights.length; k++) {
        SeasonRegression one = regressions.get(k);
        double weight = one.spansAYear ? weights[k] / one.variance[term] : 0;
        sum += weight * one.coefficient[term];
        precision += weight;
        squares += weight * weights[k];
      }
      mean[term] = sum / precision;
      chiSquare[term / 2] += sum * sum / squares;
    }
    List<Double> months = new ArrayList<>();
    for (int month = 0; month < 12; month++) {
      double logarithm = 0;
      for (int term = 0; term < TERMS; term++) {
        double kept = chiSquare[term / 2] < CRITICAL ? 0 : 1 - 2 / chiSquare[term / 2];
        logarithm += kept * mean[term] * wave(term, (month + 0.5) / 12);
      }
      months.add(StrictMath.exp(logarithm));
    }
    return new Season(List.copyOf(months));
  }

  /** The sums of products of the filter's innovations, for the terms and, last, the levels. */
  private double[][] whitenedProducts(List<Level> levels, double dailyDrift) {
    double[][] products = new double[TERMS + 1][TERMS + 1];
    double[] state = new double[TERMS + 1];
    double[] innovation = new double[TERMS + 1];
    double stateVariance = 1e4;
    int lastDay = levels.isEmpty() ? 0 : levels.get(0).day;
    for (Level level : levels) {
      stateVariance += dailyDrift * (level.day - lastDay);
      lastDay = level.day;
      double total = stateVariance + level.variance;
      for (int term = spansAYear ? 0 : TERMS; term <= TERMS; term++) {
        double value = term == TERMS ? level.logarithm : wave(term, level.day / DAYS_PER_YEAR);
        innovation[term] = value - state[term];
        state[term] += innovation[term] * stateVariance / total;
      }
      for (int row = 0; row <= TERMS; row++) {
        for (int column = 0; column <= TERMS; column++) {
          products[row][column] += innovation[row] * innovation[column] / total;
        }
      }
      stateVariance *= level.variance / total;
      logLikelihood -= StrictMath.log(total) / 2;
    }
    return products;
  }

  private static double wave(int term, double years) {
    int perYear = term / 2 + 1;
    double angle = 2 * Math.PI * perYear * (years - Math.floor(years));
    return term % 2 == 0 ? StrictMath.cos(angle) : StrictMath.sin(angle);
  }

  /** The sweep operator, which leaves the coefficients and the negative of their covariance. */
  private static void sweep(double[][] matrix, int pivot) {
    double divisor = matrix[pivot][pivot];
    double[] line = matrix[pivot].clone();
    for (int row = 0; row < line.length; row++) {
      for (int column = 0; column < line.length; column++) {
        matrix[row][column] -= line[row] * line[column] / divisor;
      }
    }
    for (int k = 0; k < line.length; k++) {
      matrix[k][pivot] = line[k] / divisor;
      matrix[pivot][k] = line[k] / divisor;
    }
    matrix[pivot][pivot] = -1 / divisor;
  }
}
