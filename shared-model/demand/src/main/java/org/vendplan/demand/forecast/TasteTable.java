package org.vendplan.demand.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sites' tastes in logarithms, each split into the site's size, the product's popularity and a
 * liking of its own. An operator carries what it guesses will sell, so what is carried is liked
 * more than usual, and what is not, less. Heckman's correction allows for both.
 */
final class TasteTable {
  /** The correlation of a liking with the guess of an operator who ranks products perfectly. */
  static final double BEST_GUESS = 0.75;

  private static final double LOGISTIC_DEVIATION = 1.81;
  private static final double PRIOR_VARIANCE = 0.4;
  private static final int ROUNDS = 12;

  final double[] size;
  final double[] popularity;
  final int[] sitesThatTried;

  /**
   * By site, then product: whether it has been on offer, and the chance of that from its spread.
   */
  final boolean[][] tried;

  final double[][] chanceTried;

  /** Likewise: the liking, measured or else expected from not being tried, and its noise. */
  final double[][] liking;

  final double[][] noise;

  /** The variance of the likings, and their correlation with the operator's guess. */
  double variance = PRIOR_VARIANCE;

  double guess;

  /** Takes the evidence by site, then product. */
  TasteTable(TasteEvidence[][] evidence, int products) {
    size = new double[evidence.length];
    popularity = new double[products];
    sitesThatTried = new int[products];
    tried = new boolean[size.length][products];
    chanceTried = new double[size.length][products];
    liking = new double[size.length][products];
    noise = new double[size.length][products];
    double[][] logarithm = new double[size.length][products];
    double[] triedOdds = new double[products];
    for (int p = 0; p < products; p++) {
      for (int s = 0; s < size.length; s++) {
        TasteEvidence one = evidence[s][p];
        tried[s][p] = one.exposure() > 0;
        if (tried[s][p]) {
          logarithm[s][p] = StrictMath.log((one.units() + 0.5) / one.exposure());
          noise[s][p] = 1 / (one.units() + 0.5);
          sitesThatTried[p]++;
        }
      }
      triedOdds[p] = (sitesThatTried[p] + 0.5) / (size.length - sitesThatTried[p] + 0.5);
    }
    double[][] selection = new double[size.length][products];
    for (int s = 0; s < size.length; s++) {
      fitChances(s, triedOdds);
      for (int p = 0; p < products; p++) {
        selection[s][p] = selection(tried[s][p], chanceTried[s][p]);
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      fitEffects(logarithm, selection);
      guess = round == 2 ? BEST_GUESS * Math.max(0, popularityCorrelation(triedOdds)) : guess;
    }
  }

  /**
   * The mean of the operator's guess, in standard deviations, given its choice and that's chance.
   */
  static double selection(boolean chosen, double chance) {
    double p = Math.max(1e-3, Math.min(1 - 1e-3, chance));
    double entropy = -p * StrictMath.log(p) - (1 - p) * StrictMath.log(1 - p);
    return entropy / LOGISTIC_DEVIATION / (chosen ? p : p - 1);
  }

  /** Scales the products' odds until they give the site as many products as it has tried. */
  private void fitChances(int site, double[] odds) {
    long count = IntStream.range(0, odds.length).filter(p -> tried[site][p]).count();
    double scale = 1;
    for (int round = 0; round < ROUNDS; round++) {
      double sum = 0;
      for (int p = 0; p < odds.length; p++) {
        chanceTried[site][p] = scale * odds[p] / (1 + scale * odds[p]);
        sum += chanceTried[site][p];
      }
      scale *=
          (count + 0.5) / (sum + 0.5) * (odds.length - sum + 0.5) / (odds.length - count + 0.5);
    }
  }

  /** One round of backfitting. */
  private void fitEffects(double[][] logarithm, double[][] selection) {
    double shift = guess * Math.sqrt(variance);
    double[] sums = new double[popularity.length];
    double[] weights = new double[popularity.length];
    for (int s = 0; s < size.length; s++) {
      double sum = 0;
      double weight = MachineFit.TINY;
      for (int p = 0; p < popularity.length; p++) {
        double precision = tried[s][p] ? 1 / (variance + noise[s][p]) : 0;
        sum += precision * (logarithm[s][p] - shift * selection[s][p] - popularity[p]);
        weight += precision;
      }
      size[s] = sum / weight;
      for (int p = 0; p < popularity.length; p++) {
        double precision = tried[s][p] ? 1 / (variance + noise[s][p]) : 0;
        sums[p] += precision * (logarithm[s][p] - shift * selection[s][p] - size[s]);
        weights[p] += precision;
      }
    }
    Arrays.setAll(popularity, p -> sums[p] / (weights[p] + MachineFit.TINY));
    double squares = PRIOR_VARIANCE * 10;
    double count = 10;
    for (int s = 0; s < size.length; s++) {
      for (int p = 0; p < popularity.length; p++) {
        liking[s][p] =
            tried[s][p] ? logarithm[s][p] - size[s] - popularity[p] : shift * selection[s][p];
        squares += tried[s][p] ? liking[s][p] * liking[s][p] - noise[s][p] : 0;
        count += tried[s][p] ? 1 : 0;
      }
    }
    variance = Math.max(0.01, squares / Math.max(10, count - size.length - popularity.length));
  }

  /** An operator who carries the popular products more widely knows something of what sells. */
  private double popularityCorrelation(double[] triedOdds) {
    double[] spread = Arrays.stream(triedOdds).map(StrictMath::log).toArray();
    double meanSpread = Arrays.stream(spread).average().orElse(0);
    double meanPopularity = Arrays.stream(popularity).average().orElse(0);
    double both = 0;
    double spreads = MachineFit.TINY;
    double popularities = MachineFit.TINY;
    for (int p = 0; p < spread.length; p++) {
      both += (spread[p] - meanSpread) * (popularity[p] - meanPopularity);
      spreads += (spread[p] - meanSpread) * (spread[p] - meanSpread);
      popularities += (popularity[p] - meanPopularity) * (popularity[p] - meanPopularity);
    }
    return both / Math.sqrt(spreads * popularities);
  }
}
