package org.vendplan.demand.estimation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.WeeklyRhythm;

/** How demand spreads over the day and the week, for the whole network. */
final class TimeProfileEstimator {
  /** The 99.9% points of χ² with 23 and 6 degrees of freedom. */
  private static final double HOURS_DIFFER = 49.7;

  private static final double WEEKDAYS_DIFFER = 22.5;

  /** With less, a weekday cannot be told from one odd day. */
  private static final int FEWEST_DAYS = 14;

  private static final double MOSTLY = 0.95;

  private final DemandAssumptions assumed;
  private final double[] assumedHours = new double[24];
  private final double[] assumedWeek;
  private Bins hours = new Bins(24);
  private Bins weekdays = new Bins(7);
  private @Nullable List<Double> day;
  private @Nullable List<Double> week;

  /** The units seen in each bin, and those to expect if its factor were 1. */
  private record Bins(double[] seen, double[] expected) {
    Bins(int size) {
      this(new double[size], new double[size]);
    }
  }

  TimeProfileEstimator(DemandAssumptions assumed) {
    this.assumed = assumed;
    assumedWeek = assumed.weekProfile().stream().mapToDouble(Double::doubleValue).toArray();
    PlanTimeline even = timeline(assumed.dayProfile(), Collections.nCopies(7, 1.0));
    Arrays.setAll(
        assumedHours,
        hour -> even.demandDays(hour * EpochMinutes.HOUR, (hour + 1) * EpochMinutes.HOUR));
  }

  /** Null unless it differs from the assumed one by more than chance. */
  @Nullable List<Double> day() {
    return day;
  }

  @Nullable List<Double> week() {
    return week;
  }

  PlanTimeline timeline() {
    return timeline(
        requireNonNullElse(day, assumed.dayProfile()),
        requireNonNullElse(week, assumed.weekProfile()));
  }

  /** Takes a machine just after its E-step, so that stock-outs do not pass for quiet hours. */
  void collect(MachineDemandFit fit, ExpectationStep step) {
    SalesPanel panel = fit.panel;
    double[] expected = new double[panel.segments()];
    double[] seen = new double[expected.length];
    Arrays.setAll(expected, g -> step.expectedIn(g));
    Arrays.setAll(seen, g -> step.seenIn(g));
    double total = Arrays.stream(seen).sum();
    if (total <= 0) {
      return;
    }
    double scale = total / Arrays.stream(expected).sum();
    boolean timed = Arrays.stream(panel.unitsByHour).sum() >= MOSTLY * total;
    boolean longEnough =
        panel.cuts[expected.length] - panel.cuts[0] >= FEWEST_DAYS * EpochMinutes.DAY;
    for (int g = 0; g < expected.length; g++) {
      int weekday = EpochMinutes.weekday(EpochMinutes.day(panel.cuts[g]));
      double factor =
          Math.max(
              MachineDemandFit.TINY, requireNonNullElse(week, assumed.weekProfile()).get(weekday));
      if (longEnough) {
        weekdays.seen()[weekday] += seen[g];
        weekdays.expected()[weekday] += scale * expected[g] / factor;
      }
      if (timed) {
        spread(panel.cuts[g], panel.cuts[g + 1], scale * expected[g] / fit.length[g] * factor);
      }
    }
    for (int hour = 0; timed && hour < 24; hour++) {
      hours.seen()[hour] += panel.unitsByHour[hour];
    }
  }

  void update(double dispersion) {
    if (!assumed.fixed().contains(DemandAssumptions.Parameter.DAY_PROFILE)) {
      day = shrunk(hours, assumedHours, HOURS_DIFFER, Math.max(1, dispersion));
    }
    if (!assumed.fixed().contains(DemandAssumptions.Parameter.WEEK_PROFILE)) {
      week = shrunk(weekdays, assumedWeek, WEEKDAYS_DIFFER, Math.max(1, dispersion));
    }
    hours = new Bins(24);
    weekdays = new Bins(7);
  }

  private void spread(double from, double to, double unitsADay) {
    double midnight = EpochMinutes.midnight(from);
    for (int hour = (int) ((from - midnight) / EpochMinutes.HOUR);
        hour < 24 && midnight + hour * EpochMinutes.HOUR < to;
        hour++) {
      double start = midnight + hour * EpochMinutes.HOUR;
      hours.expected()[hour] +=
          unitsADay
              * (Math.min(to, start + EpochMinutes.HOUR) - Math.max(from, start))
              / EpochMinutes.HOUR;
    }
  }

  /**
   * The factors seen, drawn towards the prior by the share of their misfit that chance explains.
   */
  private static @Nullable List<Double> shrunk(
      Bins bins, double[] prior, double critical, double dispersion) {
    double seen = Arrays.stream(bins.seen()).sum();
    double expected =
        IntStream.range(0, prior.length).mapToDouble(k -> prior[k] * bins.expected()[k]).sum();
    if (seen <= 0 || expected <= 0) {
      return null;
    }
    double misfit = 0;
    double[] factors = prior.clone();
    for (int k = 0; k < prior.length; k++) {
      double each = bins.expected()[k] * seen / expected;
      if (each > 0) {
        factors[k] = Math.max(0, bins.seen()[k]) / each;
        misfit +=
            Math.pow(bins.seen()[k] - prior[k] * each, 2)
                / Math.max(1, prior[k] * each)
                / dispersion;
      }
    }
    if (misfit < critical) {
      return null;
    }
    double chance = (prior.length - 1) / misfit;
    Arrays.setAll(factors, k -> chance * prior[k] + (1 - chance) * factors[k]);
    double scale = Arrays.stream(prior).sum() / Arrays.stream(factors).sum();
    return Arrays.stream(factors).map(factor -> factor * scale).boxed().toList();
  }

  private static PlanTimeline timeline(List<Double> day, List<Double> week) {
    return new PlanTimeline(new WeeklyRhythm("UTC", LocalDate.EPOCH, 0, day, week, List.of()));
  }
}
