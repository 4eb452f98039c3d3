package org.vendplan.domain.network;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The time of a plan: days from 1, and minutes since day 1 began. They are wall-clock minutes,
 * 1,440 to every day, so shifts and profiles keep their local times across a daylight-saving
 * change. Demand over time is measured in demand days: 1 is a mean day's customers.
 */
public final class PlanTimeline {
  private final WeeklyRhythm rhythm;
  private final LocalDateTime origin;
  private final double bandMinutes;
  private final Predicate<LocalDate> vansRest;

  /** What seasons and closures do to a date's demand; null where every week is the same. */
  private final @Nullable ToDoubleFunction<LocalDate> dateFactor;

  /** Minutes from the Monday midnight before day 1 to its beginning. */
  private final int weekOffset;

  /** Demand days from Monday midnight to the start of each band of the week, and to its end. */
  private final double[] demandBefore;

  /** A stretch of minutes in which customers come at one rate. */
  public record ConstantRatePeriod(double from, double to, double demandDays) {}

  public PlanTimeline(WeeklyRhythm rhythm) {
    this(rhythm, date -> false, null);
  }

  PlanTimeline(
      WeeklyRhythm rhythm,
      Predicate<LocalDate> vansRest,
      @Nullable ToDoubleFunction<LocalDate> dateFactor) {
    this.rhythm = rhythm;
    this.vansRest = vansRest;
    this.dateFactor = dateFactor;
    origin = rhythm.startDate().atStartOfDay().plusMinutes(rhythm.dayStart());
    int bands = rhythm.dayProfile().size();
    bandMinutes = (double) MINUTES_PER_DAY / bands;
    weekOffset = (origin.getDayOfWeek().getValue() - 1) * MINUTES_PER_DAY + rhythm.dayStart();
    demandBefore = new double[7 * bands + 1];
    for (int i = 0; i < 7 * bands; i++) {
      double demand = rhythm.weekProfile().get(i / bands) * rhythm.dayProfile().get(i % bands);
      demandBefore[i + 1] = demandBefore[i] + demand;
    }
  }

  /** The minute at which a day begins. */
  public static double startOf(int day) {
    return (day - 1.0) * MINUTES_PER_DAY;
  }

  public LocalDate date(int day) {
    return rhythm.startDate().plusDays(day - 1L);
  }

  public int dayOf(LocalDate date) {
    return (int) (date.toEpochDay() - rhythm.startDate().toEpochDay() + 1);
  }

  public LocalDateTime localTime(double minute) {
    return origin.plusSeconds(Math.round(minute * 60));
  }

  public double minuteOf(LocalDateTime time) {
    Duration since = Duration.between(origin, time);
    return (since.toSeconds() + since.toNanosPart() / 1e9) / 60;
  }

  public boolean isWorkingDay(int day) {
    return rhythm.workingDays().contains(date(day).getDayOfWeek()) && !vansRest.test(date(day));
  }

  /** Whether every day of the week has the same demand, and vans drive on all. */
  public boolean isEveryDayAlike() {
    return rhythm.workingDays().size() == 7 && Set.copyOf(rhythm.weekProfile()).size() == 1;
  }

  /** The given day if vans drive on it, else the next on which they do. */
  public int firstWorkingDayFrom(int day) {
    int next = day;
    while (!isWorkingDay(next)) {
      next++;
    }
    return next;
  }

  /** The demand between two minutes, integrated over the profiles, seasons and closures. */
  public double demandDays(double from, double to) {
    if (dateFactor == null || to <= from) {
      return demandDaysUntil(to) - demandDaysUntil(from);
    }
    double demand = 0;
    long date = (long) Math.floor((from + rhythm.dayStart()) / MINUTES_PER_DAY);
    for (double start = from; start < to; date++) {
      double end = Math.min(to, (date + 1.0) * MINUTES_PER_DAY - rhythm.dayStart());
      double factor = dateFactor.applyAsDouble(rhythm.startDate().plusDays(date));
      demand += factor * (demandDaysUntil(end) - demandDaysUntil(start));
      start = end;
    }
    return demand;
  }

  /** The day, cut wherever the rate of customers changes. */
  public List<ConstantRatePeriod> bandsOf(int day) {
    var periods = new ArrayList<ConstantRatePeriod>();
    double from = startOf(day);
    double end = startOf(day + 1);
    for (long band = (long) ((from + weekOffset) / bandMinutes); from < end; band++) {
      double to = Math.min(end, (band + 1) * bandMinutes - weekOffset);
      if (to > from) {
        periods.add(new ConstantRatePeriod(from, to, demandDays(from, to)));
        from = to;
      }
    }
    return periods;
  }

  /** A van's shift within the planning day. */
  public TimeWindow shiftWindow(VehicleType vehicle) {
    int from = Math.floorMod(vehicle.shift().start() - rhythm.dayStart(), MINUTES_PER_DAY);
    return new TimeWindow(from, from + vehicle.shift().length());
  }

  /** The opening that overlaps most with the first {@code workMinutes} of the planning day. */
  public TimeWindow openingWindow(DailyHours open, double workMinutes) {
    if (open.length() >= MINUTES_PER_DAY) {
      return new TimeWindow(0, MINUTES_PER_DAY);
    }
    int nextOpens = Math.floorMod(open.start() - rhythm.dayStart(), MINUTES_PER_DAY);
    int previousCloses = nextOpens - MINUTES_PER_DAY + open.length();
    double previousOverlap = Math.min(previousCloses, workMinutes);
    double nextOverlap = Math.min(nextOpens + open.length(), workMinutes) - nextOpens;
    return previousCloses >= 0 && previousOverlap >= nextOverlap
        ? new TimeWindow(0, previousCloses)
        : new TimeWindow(nextOpens, nextOpens + open.length());
  }

  private double demandDaysUntil(double minute) {
    int bandsPerWeek = demandBefore.length - 1;
    double position = (minute + weekOffset) / bandMinutes;
    long wholeBands = (long) Math.floor(position);
    int band = Math.floorMod(wholeBands, bandsPerWeek);
    long weeks = Math.floorDiv(wholeBands, bandsPerWeek);
    double withinBand = (position - wholeBands) * (demandBefore[band + 1] - demandBefore[band]);
    return weeks * demandBefore[bandsPerWeek] + demandBefore[band] + withinBand;
  }
}
