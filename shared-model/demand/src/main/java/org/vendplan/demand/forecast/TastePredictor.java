package org.vendplan.demand.forecast;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Predicts a site's taste for a product from the likings of similar sites. How much habits and
 * tastes count towards being similar is chosen by how well it predicts the tastes that are known,
 * each left out in turn.
 */
final class TastePredictor {
  private static final double[] REACHES = {0.04, 0.08, 0.16, 10};
  private static final int MAX_SITES_TESTED = 100;

  /** The correlation of two similar sites' likings, for the odds that two sites are similar. */
  private static final double CORRELATION = 0.4;

  /** A liking that is only expected, from not being tried, counts this much. */
  private static final double UNTRIED_WEIGHT = 0.6;

  /** The variance of a taste that is predicted is never taken to be less. */
  private static final double MIN_VARIANCE = 0.04;

  /** A prior worth so many sites outweighs all similar ones. */
  private static final double IGNORE_PEERS = 1e6;

  /** Only tastes that were tried can be tested, and the others are so much less sure. */
  private static final double UNTRIED_VARIANCE = 1.4;

  private final TasteTable table;
  private final List<List<SimilarSites.Peer>> peers;

  /** By site and peer: the log odds, from all their likings, that the two are similar. */
  private final double[][] agreement;

  private Weighting weighting = new Weighting(REACHES[0], 0, 0, IGNORE_PEERS);
  private double variance;

  /**
   * @param reach the distance of habits that lowers the log odds of being similar by 1
   * @param odds the log odds at no distance
   * @param tastes the weight of the agreement in likings
   * @param priorSites the worth, in similar sites, of the prior that a liking is as anywhere
   */
  private record Weighting(double reach, double odds, double tastes, double priorSites) {}

  TastePredictor(TasteTable table, List<List<SimilarSites.Peer>> peers) {
    this.table = table;
    this.peers = peers;
    agreement = new double[peers.size()][];
    for (int s = 0; s < agreement.length; s++) {
      int site = s;
      agreement[s] = peers.get(s).stream().mapToDouble(p -> agreement(site, p.site())).toArray();
    }
    variance = testError(weighting);
    for (double reach : REACHES) {
      tryOut(new Weighting(reach, 2, 0, 1.5));
      tryOut(new Weighting(reach, 2, 1, 1.5));
      tryOut(new Weighting(reach, -1, 1, 1.5));
    }
    tryOut(new Weighting(weighting.reach, weighting.odds, weighting.tastes, 5));
  }

  /** What is to be expected of a taste before the site's own sales of the product are seen. */
  TasteEvidence prior(int site, int product) {
    double logarithm = table.size[site] + table.popularity[product];
    double ofPopularity = table.variance / Math.max(1, table.sitesThatTried[product]);
    double spread = Math.max(MIN_VARIANCE, variance);
    return TasteEvidence.prior(
        StrictMath.exp(logarithm + liking(site, product, weighting) + spread / 2),
        UNTRIED_VARIANCE * spread + ofPopularity);
  }

  /** The share of the similar sites for which something holds. */
  double shareOfSimilar(int site, IntPredicate holds) {
    double share = 0;
    double weights = MachineFit.TINY;
    for (int k = 0; k < agreement[site].length; k++) {
      SimilarSites.Peer peer = peers.get(site).get(k);
      double weight = weight(peer, agreement[site][k], weighting);
      share += holds.test(peer.site()) ? weight : 0;
      weights += weight;
    }
    return share / weights;
  }

  private void tryOut(Weighting candidate) {
    double error = testError(candidate);
    if (error < variance) {
      variance = error;
      weighting = candidate;
    }
  }

  /** The mean squared error beyond the noise, made up for what fitting the table has explained. */
  private double testError(Weighting candidate) {
    double squares = table.variance;
    double weights = 1;
    double cells = 0;
    int sites = 0;
    for (int s = 0; s < agreement.length; s += 1 + agreement.length / MAX_SITES_TESTED, sites++) {
      for (int p = 0; p < table.popularity.length; p++) {
        if (table.tried[s][p]) {
          double error = table.liking[s][p] - liking(s, p, candidate);
          double weight = table.variance / (table.variance + table.noise[s][p]);
          squares += weight * (error * error - table.noise[s][p]);
          weights += weight;
          cells++;
        }
      }
    }
    return squares
        / weights
        * (cells + 1)
        / Math.max(1, cells + 1 - sites - table.popularity.length);
  }

  private double liking(int site, int product, Weighting by) {
    double likings = 0;
    double weights = by.priorSites;
    double tried = table.chanceTried[site][product] * by.priorSites;
    double sites = by.priorSites;
    for (int k = 0; k < agreement[site].length; k++) {
      SimilarSites.Peer peer = peers.get(site).get(k);
      int other = peer.site();
      double similar = weight(peer, agreement[site][k] - agreement(site, other, product), by);
      double weight = similar * reliability(other, product);
      likings += weight * table.liking[other][product];
      weights += weight;
      tried += table.tried[other][product] ? similar : 0;
      sites += similar;
    }
    double selection = TasteTable.selection(table.tried[site][product], tried / sites);
    // What similar sites explain of a liking is no longer the operator's own knowledge.
    double unexplained = table.variance * (1 - CORRELATION * (1 - by.priorSites / sites));
    return likings / weights + table.guess * Math.sqrt(unexplained) * selection;
  }

  private static double weight(SimilarSites.Peer peer, double agreement, Weighting by) {
    double far = peer.distance() / by.reach;
    double logOdds = by.odds - far * far + by.tastes * agreement;
    return logOdds < -20 ? 0 : 1 / (1 + StrictMath.exp(-logOdds));
  }

  private double reliability(int site, int product) {
    return table.tried[site][product]
        ? table.variance / (table.variance + table.noise[site][product])
        : UNTRIED_WEIGHT * table.guess / TasteTable.BEST_GUESS;
  }

  private double agreement(int site, int other) {
    return IntStream.range(0, table.popularity.length)
        .mapToDouble(product -> agreement(site, other, product))
        .sum();
  }

  /** The log-likelihood ratio of two likings being correlated, to the second order. */
  private double agreement(int site, int other, int product) {
    double one = table.liking[site][product];
    double two = table.liking[other][product];
    double rho = CORRELATION * reliability(site, product) * reliability(other, product);
    return (rho * one * two - rho * rho * (one * one + two * two) / 2) / table.variance
        + rho * rho / 2;
  }
}
