package org.vendplan.demand.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits each site's weekdays, held to a usual week by gamma priors. Saturday and Sunday also move
 * together, and more freely: that is how sites differ most, and all that rare counts can show.
 */
final class WeekProfiles {
  /**
   * The priors' worth in sales. Counts cannot tell one weekday from the next, so theirs is firm.
   */
  private static final double WEEKDAY_PRIOR = 8;

  private static final double WEEKDAY_PRIOR_FOR_COUNTS = 120;
  private static final double WEEKEND_PRIOR = 3;
  private static final double OVERALL_WEIGHT = 0.2;
  private static final double MIN_COUNTS_A_WEEK = 1.4;
  private static final int SATURDAY = 5;
  private static final int MIN_WEEKS = 3;

  /** Sales that are known only for several days together need many EM steps. */
  private static final int STEPS_FOR_COUNTS = 40;

  /** The 99.9% point of χ² with 6 degrees of freedom. */
  private static final double CRITICAL = 22.5;

  /** A site's periods: the units sold, and by weekday those expected at a factor of 1. */
  private final List<Double> sold = new ArrayList<>();

  private final List<double[]> expected = new ArrayList<>();

  private WeekProfiles() {}

  /** A site whose days do not clearly differ from the usual week keeps that. */
  static void fit(List<MachineFit> site, List<Double> usual) {
    if (site.stream().allMatch(fit -> fit.days.weeks() < MIN_WEEKS)) {
      return;
    }
    var profiles = new WeekProfiles();
    site.forEach(profiles::add);
    double[] prior = usual.stream().mapToDouble(factor -> Math.max(1e-3, factor)).toArray();
    boolean daily = isDaily(site);
    double[] week = profiles.fitted(prior, daily ? 4 : STEPS_FOR_COUNTS, daily);
    boolean differs = !daily || 2 * (profiles.fitOf(week) - profiles.fitOf(prior)) > CRITICAL;
    site.forEach(fit -> Arrays.setAll(fit.week, day -> differs ? week[day] : usual.get(day)));
  }

  /**
   * By site, the week to expect before its own records are seen. Weekly counts show nothing of the
   * weekdays, so a site without daily sales borrows those of similar sites that are counted
   * oftener.
   */
  static List<List<Double>> usualWeeks(
      List<List<MachineFit>> sites, List<List<SimilarSites.Peer>> peers, List<Double> overall) {
    List<List<Double>> weeks = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      double[] sums = overall.stream().mapToDouble(factor -> factor * OVERALL_WEIGHT).toArray();
      for (SimilarSites.Peer peer : peers.get(s)) {
        List<MachineFit> other = sites.get(peer.site());
        if (other.stream()
            .anyMatch(fit -> fit.days.periods > MIN_COUNTS_A_WEEK * fit.days.weeks())) {
          Arrays.setAll(sums, day -> sums[day] + peer.likeness() * other.get(0).week[day]);
        }
      }
      double mean = Arrays.stream(sums).sum() / 7;
      weeks.add(
          isDaily(sites.get(s))
              ? overall
              : Arrays.stream(sums).mapToObj(sum -> sum / mean).toList());
    }
    return weeks;
  }

  static boolean isDaily(List<MachineFit> site) {
    return site.stream().allMatch(fit -> fit.days.isDaily());
  }

  private void add(MachineFit fit) {
    List<SalesPeriod> periods = fit.periods();
    double[] levels = MachineFit.usualLevels(periods);
    double[][] byWeekday = new double[levels.length][7];
    // One dispersion for all periods, since weights by a weekday's own factor would bias it.
    double units = periods.stream().mapToDouble(p -> p.sold() * p.concentration()).sum();
    double dispersion = 1 + fit.dailyVariance * units / Math.max(1, levels.length);
    for (int segment = 0; segment < fit.days.day.length; segment++) {
      int period = fit.days.period[segment];
      byWeekday[period][fit.days.weekday(segment)] +=
          fit.sales.usual[segment] * levels[period] / dispersion;
    }
    for (int k = 0; k < levels.length; k++) {
      if (periods.get(k).expected() > 0) {
        sold.add(periods.get(k).sold() / dispersion);
        expected.add(byWeekday[k]);
      }
    }
  }

  private double[] fitted(double[] prior, int steps, boolean daily) {
    double[] week = prior.clone();
    double weekdayPrior = daily ? WEEKDAY_PRIOR : WEEKDAY_PRIOR_FOR_COUNTS;
    double[] exposure = new double[7];
    expected.forEach(period -> Arrays.setAll(exposure, day -> exposure[day] + period[day]));
    for (int step = 0; step < steps; step++) {
      double[] units = unitsByWeekday(week);
      double[] part = {
        commonFactor(units, exposure, prior, 0, SATURDAY),
        commonFactor(units, exposure, prior, SATURDAY, 7)
      };
      for (int day = 0; day < 7; day++) {
        double mean = prior[day] * part[day < SATURDAY ? 0 : 1];
        week[day] = (units[day] + weekdayPrior) / (exposure[day] + weekdayPrior / mean);
      }
    }
    double mean = Arrays.stream(week).sum() / 7;
    return Arrays.stream(week).map(factor -> factor / mean).toArray();
  }

  private static double commonFactor(
      double[] units, double[] exposure, double[] prior, int from, int to) {
    double expected = IntStream.range(from, to).mapToDouble(d -> exposure[d] * prior[d]).sum();
    return (Arrays.stream(units, from, to).sum() + WEEKEND_PRIOR) / (expected + WEEKEND_PRIOR);
  }

  private double[] unitsByWeekday(double[] week) {
    double[] units = new double[7];
    for (int k = 0; k < sold.size(); k++) {
      double[] period = expected.get(k);
      double ratio = sold.get(k) / meanOf(period, week);
      for (int day = 0; day < 7; day++) {
        units[day] += ratio * period[day] * week[day];
      }
    }
    return units;
  }

  /** The log-likelihood of how the sales fall on the periods. */
  private double fitOf(double[] week) {
    double total = expected.stream().mapToDouble(period -> meanOf(period, week)).sum();
    return IntStream.range(0, sold.size())
        .mapToDouble(k -> sold.get(k) * StrictMath.log(meanOf(expected.get(k), week) / total))
        .sum();
  }

  private static double meanOf(double[] period, double[] week) {
    double mean = MachineFit.TINY;
    for (int day = 0; day < 7; day++) {
      mean += period[day] * week[day];
    }
    return mean;
  }
}
