package org.vendplan.demand.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Season;

/**
 * Tells seasons from drift. One site's year cannot do that well, but a wave that similar sites
 * share is a season.
 *
 * @param seasons by site
 * @param dailyDrift the variance that a day adds to the logarithm of a site's level
 */
record SiteSeasons(List<Season> seasons, double dailyDrift) {
  /** The standard deviations of a day's drift that are tried. */
  private static final double[] DRIFTS = {0, 0.003, 0.006, 0.01, 0.014, 0.02, 0.028, 0.04};

  /** Beyond this χ², two sites' yearly waves begin to count as different. */
  private static final double SAME_WAVE = 5;

  /** Weeks are joined until they expect so many units, as the logarithm of a few is biased. */
  private static final double MIN_UNITS = 20;

  private static final int MAX_SITES_FOR_DRIFT = 200;

  static SiteSeasons of(List<List<MachineFit>> sites, List<List<SimilarSites.Peer>> peers) {
    var levels = sites.stream().map(SiteSeasons::weeklyLevels).toList();
    double drift = likelyDrift(levels.subList(0, Math.min(levels.size(), MAX_SITES_FOR_DRIFT)));
    var regressions = levels.stream().map(site -> new SeasonRegression(site, drift)).toList();
    List<Season> seasons = new ArrayList<>();
    for (int site = 0; site < sites.size(); site++) {
      SeasonRegression siteRegression = regressions.get(site);
      List<SeasonRegression> pool = new ArrayList<>(List.of(siteRegression));
      double[] weights = new double[1 + peers.get(site).size()];
      weights[0] = 1;
      for (SimilarSites.Peer peer : peers.get(site)) {
        SeasonRegression other = regressions.get(peer.site());
        double unlike = Math.max(0, siteRegression.differenceFrom(other) - SAME_WAVE) / 2;
        weights[pool.size()] = peer.likeness() * StrictMath.exp(-unlike);
        pool.add(other);
      }
      seasons.add(SeasonRegression.pooled(pool, weights));
    }
    return new SiteSeasons(seasons, drift);
  }

  /**
   * From the posterior mean of its standard deviation, so that a short log gives a middling one.
   */
  private static double likelyDrift(List<List<SeasonRegression.Level>> sites) {
    double[] fits = new double[DRIFTS.length];
    for (int k = 0; k < fits.length; k++) {
      for (List<SeasonRegression.Level> site : sites) {
        fits[k] += new SeasonRegression(site, DRIFTS[k] * DRIFTS[k]).logLikelihood();
      }
    }
    double best = Arrays.stream(fits).max().orElseThrow();
    double sum = 0;
    double weights = 0;
    for (int k = 0; k < fits.length; k++) {
      double weight = StrictMath.exp(fits[k] - best);
      sum += weight * DRIFTS[k];
      weights += weight;
    }
    return sum * sum / (weights * weights);
  }

  /** A site's machines are taken to share their busy days. */
  private static List<SeasonRegression.Level> weeklyLevels(List<MachineFit> site) {
    Map<Integer, WeekSums> weeks = new TreeMap<>();
    for (MachineFit fit : site) {
      List<SalesPeriod> periods = fit.periods();
      double level =
          (periods.stream().mapToDouble(SalesPeriod::sold).sum() + MachineFit.TINY)
              / (periods.stream().mapToDouble(SalesPeriod::expected).sum() + MachineFit.TINY);
      for (SalesPeriod period : periods) {
        double expected = level * period.expected();
        double squares = fit.dailyVariance * period.concentration() * expected * expected;
        var sums =
            new WeekSums(period.sold(), expected, squares * site.size(), expected * period.day());
        weeks.merge(MachineDays.weekOf(period.day()), sums, WeekSums::plus);
      }
    }
    List<SeasonRegression.Level> levels = new ArrayList<>();
    WeekSums joined = WeekSums.NONE;
    for (WeekSums week : weeks.values()) {
      joined = joined.plus(week);
      if (joined.expected >= MIN_UNITS) {
        levels.add(joined.level());
        joined = WeekSums.NONE;
      }
    }
    return levels;
  }

  private record WeekSums(double sold, double expected, double extraVariance, double daySum) {
    static final WeekSums NONE = new WeekSums(0, 0, 0, 0);

    WeekSums plus(WeekSums other) {
      return new WeekSums(
          sold + other.sold,
          expected + other.expected,
          extraVariance + other.extraVariance,
          daySum + other.daySum);
    }

    SeasonRegression.Level level() {
      return new SeasonRegression.Level(
          (int) Math.round(daySum / expected),
          StrictMath.log((sold + 0.5) / expected),
          2 / (sold + expected) + extraVariance / (expected * expected));
    }
  }
}
