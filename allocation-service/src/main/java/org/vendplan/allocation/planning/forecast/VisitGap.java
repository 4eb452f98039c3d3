package org.vendplan.allocation.planning.forecast;

import java.util.Arrays;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.PlanTimeline;

/**
 * The time from one visit to the next, cut into steps of equal length.
 *
 * @param steps the demand in each step, where 1 is a mean day's
 */
public record VisitGap(double days, double[] steps) {
  private static final int STEPS = 8;

  /** Takes minutes since day 1 began. */
  public static VisitGap between(PlanTimeline timeline, double from, double to) {
    double step = Math.max(0, to - from) / STEPS;
    double[] steps = new double[STEPS];
    for (int k = 0; k < STEPS; k++) {
      steps[k] = Math.max(0, timeline.demandDays(from + k * step, from + (k + 1) * step));
    }
    return new VisitGap(STEPS * step / DailyHours.MINUTES_PER_DAY, steps);
  }

  /** With demand at its mean throughout. */
  public static VisitGap even(double days) {
    double[] steps = new double[STEPS];
    Arrays.fill(steps, days / STEPS);
    return new VisitGap(days, steps);
  }

  /** The same time, with this many more days of demand spread over it. */
  public VisitGap withMoreDemand(double extraDays) {
    double factor = 1 + extraDays / demandDays();
    return new VisitGap(days, Arrays.stream(steps).map(step -> step * factor).toArray());
  }

  public double demandDays() {
    return Arrays.stream(steps).reduce(0, Double::sum);
  }
}
