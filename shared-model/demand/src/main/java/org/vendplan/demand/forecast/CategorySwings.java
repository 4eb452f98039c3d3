package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Season;

/**
 * How each category sold week by week at all machines together, beside the median category. What
 * the weather does to drinks then passes neither for a taste nor for a machine's level.
 */
final class CategorySwings {
  /** The swings of a category that sells fewer units a week are mostly noise. */
  private static final double MIN_WEEKLY_UNITS = 150;

  /** A week's swing is held to the season by a prior worth so many units. */
  private static final double PRIOR_UNITS = 30;

  /** Swings last longer than a week, so that a mean of weeks varies this much more. */
  private static final double PERSISTENCE = 2;

  /** How far a category's share may wander in a day, as a variance, without being a season. */
  private static final double DAILY_DRIFT = 2e-5;

  /** The last weeks' swing is expected to last only beyond so many standard errors. */
  private static final double LASTING_ERRORS = 3.5;

  private static final int MIN_LASTING_WEEKS = 4;

  private final Map<String, String> categoryByProduct;
  private final List<String> names;
  private final Season[] seasons;
  private final boolean[] measured;

  /** By week, then category: the season times the swing. */
  private final Map<Integer, double[]> factors = new ConcurrentHashMap<>();

  /** The same for the weeks with enough sales to tell. */
  private final TreeMap<Integer, double[]> shown = new TreeMap<>();

  CategorySwings(Map<String, String> categoryByProduct, Function<String, Season> seasonOf) {
    this.categoryByProduct = categoryByProduct;
    var all = Stream.concat(Stream.of(""), categoryByProduct.values().stream());
    names = all.distinct().sorted().toList();
    seasons = names.stream().map(seasonOf).toArray(Season[]::new);
    measured = new boolean[seasons.length];
  }

  int categoryOf(String product) {
    return Collections.binarySearch(names, categoryByProduct.getOrDefault(product, ""));
  }

  double[] factorsIn(int week) {
    return factors.computeIfAbsent(
        week, key -> Arrays.stream(seasons).mapToDouble(s -> s.factorOn(middleOf(key))).toArray());
  }

  /** The M-step. */
  void fit(List<MachineFit> fits) {
    Map<Integer, double[][]> totals = new TreeMap<>();
    double[] units = new double[seasons.length];
    for (MachineFit fit : fits) {
      for (int week = 0; week < fit.days.weeks(); week++) {
        int key = MachineDays.weekOf(fit.days.day[0]) + week;
        double[][] sums = totals.computeIfAbsent(key, none -> new double[2][seasons.length]);
        for (int j = 0; j < fit.taste.length; j++) {
          sums[0][fit.category[j]] += fit.sales.weeklySold[j][week];
          sums[1][fit.category[j]] += fit.sales.weeklyExpected[j][week];
          units[fit.category[j]] += fit.sales.weeklySold[j][week];
        }
      }
    }
    for (int c = 0; c < units.length; c++) {
      measured[c] = units[c] > MIN_WEEKLY_UNITS * totals.size();
    }
    totals.forEach((week, sums) -> fitWeek(week, sums[0], sums[1]));
  }

  /** Gives a season to each category whose swings show one. */
  void findSeasons() {
    for (int c = 0; c < seasons.length; c++) {
      int category = c;
      double noise = noiseOf(swingsOf(c));
      List<SeasonRegression.Level> levels = new ArrayList<>();
      shown.forEach(
          (week, factor) -> {
            int day = (int) middleOf(week).toEpochDay();
            levels.add(new SeasonRegression.Level(day, StrictMath.log(factor[category]), noise));
          });
      if (measured[c]) {
        var regression = new SeasonRegression(levels, DAILY_DRIFT);
        seasons[c] = SeasonRegression.pooled(List.of(regression), new double[] {1});
      }
    }
  }

  /** By category, the mean swing of all weeks. */
  double[] meanSwings() {
    return IntStream.range(0, seasons.length)
        .mapToDouble(c -> Arrays.stream(swingsOf(c)).average().orElse(1))
        .toArray();
  }

  /**
   * By category, the factor to expect in the weeks after a date: the season's, times the usual
   * swing or else that of the last weeks, if it is too large for weather.
   */
  double[] outlook(LocalDate date, double[] usualSwing, int lastWeeks) {
    double[] outlook = new double[seasons.length];
    for (int c = 0; c < outlook.length; c++) {
      double[] swings = swingsOf(c);
      int weeks = Math.min(lastWeeks, swings.length);
      double swing = usualSwing[c];
      if (weeks >= MIN_LASTING_WEEKS) {
        double recent = Arrays.stream(swings, swings.length - weeks, swings.length).sum() / weeks;
        double gap = StrictMath.log(recent / swing);
        double chance = LASTING_ERRORS * LASTING_ERRORS * noiseOf(swings) / weeks;
        swing *= StrictMath.exp(gap * Math.max(0, 1 - chance / (gap * gap + MachineFit.TINY)));
      }
      outlook[c] = swing * SeasonScale.after(date, seasons[c]);
    }
    return outlook;
  }

  /** Each about 1 in the weeks after a date; null if no category has a season. */
  @Nullable Map<String, Season> seasonsFrom(LocalDate date) {
    Map<String, Season> found = new TreeMap<>();
    for (int c = 0; c < seasons.length; c++) {
      if (!seasons[c].equals(Season.FLAT)) {
        found.put(names.get(c), SeasonScale.aboutOneAfter(date, seasons[c]));
      }
    }
    return found.isEmpty() ? null : found;
  }

  private void fitWeek(int week, double[] sold, double[] expected) {
    double[] factor = factorsIn(week);
    double[] swing = new double[factor.length];
    int[] categories = IntStream.range(0, factor.length).filter(c -> measured[c]).toArray();
    if (categories.length < 2 || Arrays.stream(sold).sum() < MIN_WEEKLY_UNITS) {
      return;
    }
    for (int c : categories) {
      double inSeason = expected[c] / factor[c] * seasons[c].factorOn(middleOf(week));
      swing[c] = (Math.max(0, sold[c]) + PRIOR_UNITS) / (inSeason + PRIOR_UNITS);
    }
    double[] sorted = Arrays.stream(categories).mapToDouble(c -> swing[c]).sorted().toArray();
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    for (int c : categories) {
      factor[c] = seasons[c].factorOn(middleOf(week)) * swing[c] / median;
    }
    shown.put(week, factor);
  }

  private double[] swingsOf(int category) {
    return shown.entrySet().stream()
        .mapToDouble(w -> w.getValue()[category] / seasons[category].factorOn(middleOf(w.getKey())))
        .toArray();
  }

  /** The variance that a week's swing adds to a mean of many, from weeks a fortnight apart. */
  private static double noiseOf(double[] swings) {
    double squares = 1e-3;
    for (int week = 2; week < swings.length; week++) {
      double step = StrictMath.log(swings[week] / swings[week - 2]);
      squares += step * step / 2;
    }
    return PERSISTENCE * squares / Math.max(1, swings.length - 2);
  }

  private static LocalDate middleOf(int week) {
    return LocalDate.ofEpochDay(7L * week);
  }
}
