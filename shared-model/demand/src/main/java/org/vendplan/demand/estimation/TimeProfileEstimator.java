package org.vendplan.demand.estimation;

import static java.util.Objects.requireNonNullElse;
import static org.vendplan.demand.observation.EpochMinutes.HOUR;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.domain.network.PlanTimeline;

/** Estimates how demand spreads over the day's hours and the week's days, for the whole network. */
final class TimeProfileEstimator {
  /** The 99.9% points of χ² with 23 and 6 degrees of freedom. */
  private static final double CRITICAL_FOR_HOURS = 49.7;

  private static final double CRITICAL_FOR_WEEKDAYS = 22.5;

  /** With fewer, a weekday's pattern cannot be told from one odd day. */
  private static final int MIN_DAYS = 14;

  /** A machine tells of the hours only if this share of its sales have a time of day. */
  private static final double MIN_TIMED_SHARE = 0.95;

  private final DemandAssumptions assumed;
  private final double[] assumedHours = new double[24];
  private SalesHistogram hours = new SalesHistogram(24);
  private SalesHistogram weekdays = new SalesHistogram(7);
  private @Nullable List<Double> day;
  private @Nullable List<Double> week;

  /** The units sold in each hour or weekday, and those to expect if its factor were 1. */
  private record SalesHistogram(double[] sold, double[] expected) {
    SalesHistogram(int size) {
      this(new double[size], new double[size]);
    }
  }

  TimeProfileEstimator(DemandAssumptions assumed) {
    this.assumed = assumed;
    var evenWeek = EpochMinutes.timeline(assumed.dayProfile(), Collections.nCopies(7, 1.0));
    Arrays.setAll(assumedHours, hour -> evenWeek.demandDays(hour * HOUR, (hour + 1) * HOUR));
  }

  /** Null unless it differs from the assumed profile by more than chance. */
  @Nullable List<Double> day() {
    return day;
  }

  @Nullable List<Double> week() {
    return week;
  }

  PlanTimeline timeline() {
    return EpochMinutes.timeline(requireNonNullElse(day, assumed.dayProfile()), presentWeek());
  }

  /** Takes a machine just after its E-step, so that stock-outs do not pass for quiet hours. */
  void collect(MachineDemandFit fit, ExpectationStep step) {
    double[] boundaries = fit.panel.boundaries;
    int segments = fit.panel.segments();
    double[] expected = IntStream.range(0, segments).mapToDouble(step::expectedIn).toArray();
    double[] sold = IntStream.range(0, segments).mapToDouble(step::soldIn).toArray();
    double total = Arrays.stream(sold).sum();
    if (total <= 0) {
      return;
    }
    double scale = total / Arrays.stream(expected).sum();
    boolean timed = Arrays.stream(fit.panel.unitsByHour).sum() >= MIN_TIMED_SHARE * total;
    boolean longEnough = boundaries[segments] - boundaries[0] >= MIN_DAYS * EpochMinutes.DAY;
    for (int segment = 0; segment < segments; segment++) {
      int weekday = EpochMinutes.weekday(boundaries[segment]);
      double factor = Math.max(MachineDemandFit.TINY, presentWeek().get(weekday));
      if (longEnough) {
        weekdays.sold[weekday] += sold[segment];
        weekdays.expected[weekday] += scale * expected[segment] / factor;
      }
      if (timed) {
        double unitsPerDay = scale * expected[segment] / fit.demandDays[segment] * factor;
        addExpectedHours(boundaries[segment], boundaries[segment + 1], unitsPerDay);
      }
    }
    for (int hour = 0; timed && hour < 24; hour++) {
      hours.sold[hour] += fit.panel.unitsByHour[hour];
    }
  }

  /** The M-step, from the machines collected since the last one. */
  void update(double dispersion) {
    if (!assumed.fixed().contains(DemandAssumptions.Parameter.DAY_PROFILE)) {
      day = profile(hours, assumedHours, CRITICAL_FOR_HOURS, Math.max(1, dispersion));
    }
    if (!assumed.fixed().contains(DemandAssumptions.Parameter.WEEK_PROFILE)) {
      double[] prior = assumed.weekProfile().stream().mapToDouble(Double::doubleValue).toArray();
      week = profile(weekdays, prior, CRITICAL_FOR_WEEKDAYS, Math.max(1, dispersion));
    }
    hours = new SalesHistogram(24);
    weekdays = new SalesHistogram(7);
  }

  private List<Double> presentWeek() {
    return requireNonNullElse(week, assumed.weekProfile());
  }

  private void addExpectedHours(double from, double to, double unitsPerDay) {
    double midnight = EpochMinutes.midnight(from);
    int firstHour = (int) ((from - midnight) / HOUR);
    for (int hour = firstHour; hour < 24 && midnight + hour * HOUR < to; hour++) {
      double start = midnight + hour * HOUR;
      double minutes = Math.min(to, start + HOUR) - Math.max(from, start);
      hours.expected[hour] += unitsPerDay * minutes / HOUR;
    }
  }

  /**
   * The observed factors, shrunk towards the prior by the share of their χ² that chance explains;
   * null where χ² stays below the critical value.
   */
  private static @Nullable List<Double> profile(
      SalesHistogram bins, double[] prior, double critical, double dispersion) {
    double sold = Arrays.stream(bins.sold).sum();
    double expected =
        IntStream.range(0, prior.length).mapToDouble(k -> prior[k] * bins.expected[k]).sum();
    if (sold <= 0 || expected <= 0) {
      return null;
    }
    double chiSquare = 0;
    double[] factors = prior.clone();
    for (int k = 0; k < prior.length; k++) {
      double unitsAtFactorOne = bins.expected[k] * sold / expected;
      if (unitsAtFactorOne > 0) {
        factors[k] = Math.max(0, bins.sold[k]) / unitsAtFactorOne;
        double mean = prior[k] * unitsAtFactorOne;
        chiSquare += Math.pow(bins.sold[k] - mean, 2) / Math.max(1, mean) / dispersion;
      }
    }
    if (chiSquare < critical) {
      return null;
    }
    double shrinkage = (prior.length - 1) / chiSquare;
    Arrays.setAll(factors, k -> shrinkage * prior[k] + (1 - shrinkage) * factors[k]);
    double scale = Arrays.stream(prior).sum() / Arrays.stream(factors).sum();
    return Arrays.stream(factors).map(factor -> factor * scale).boxed().toList();
  }
}
