package org.vendplan.domain.network;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * The clock of a plan: minutes since day 1 began. They are wall-clock minutes, 1,440 to every day,
 * so shifts and profiles keep their local times across a daylight-saving change.
 */
public final class PlanTimeline {
  private final WeeklyRhythm rhythm;
  private final LocalDateTime origin;
  private final int bands;
  private final double bandMinutes;
  private final int minutesSinceMonday;

  /** Days' worth of mean demand from Monday midnight to the start of each band of the week. */
  private final double[] before;

  public PlanTimeline(WeeklyRhythm rhythm) {
    this.rhythm = rhythm;
    origin = rhythm.startDate().atStartOfDay().plusMinutes(rhythm.dayStart());
    bands = rhythm.dayProfile().size();
    bandMinutes = (double) DailyHours.MINUTES_PER_DAY / bands;
    minutesSinceMonday =
        (origin.getDayOfWeek().getValue() - 1) * DailyHours.MINUTES_PER_DAY + rhythm.dayStart();
    before = new double[7 * bands + 1];
    for (int band = 0; band < 7 * bands; band++) {
      before[band + 1] =
          before[band]
              + rhythm.weekProfile().get(band / bands) * rhythm.dayProfile().get(band % bands);
    }
  }

  /** A stretch of time in which customers come at one rate, and its days' worth of demand. */
  public record ConstantRatePeriod(double from, double to, double demandDays) {}

  public static double startOf(int day) {
    return (day - 1.0) * DailyHours.MINUTES_PER_DAY;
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
    return rhythm.workingDays().contains(date(day).getDayOfWeek());
  }

  /** Whether every day of the week has the same demand, and vans drive on all. */
  public boolean isEveryDayAlike() {
    return rhythm.workingDays().size() == 7
        && rhythm.weekProfile().stream().distinct().count() == 1;
  }

  /** The given day if vans drive on it, else the next on which they do. */
  public int firstWorkingDayFrom(int day) {
    int next = day;
    while (!isWorkingDay(next)) {
      next++;
    }
    return next;
  }

  /** How many days' worth of mean demand falls between two minutes. */
  public double demandDays(double from, double to) {
    return sinceMonday(to) - sinceMonday(from);
  }

  /** The day, cut wherever the rate of customers changes. */
  public List<ConstantRatePeriod> bandsOf(int day) {
    List<ConstantRatePeriod> result = new ArrayList<>();
    double from = startOf(day);
    double end = startOf(day + 1);
    for (long band = (long) ((from + minutesSinceMonday) / bandMinutes); from < end; band++) {
      double to = Math.min(end, (band + 1) * bandMinutes - minutesSinceMonday);
      if (to > from) {
        result.add(new ConstantRatePeriod(from, to, demandDays(from, to)));
        from = to;
      }
    }
    return result;
  }

  /** A van's shift within the planning day. */
  public TimeWindow shiftWindow(VehicleType vehicle) {
    int from =
        Math.floorMod(vehicle.shift().start() - rhythm.dayStart(), DailyHours.MINUTES_PER_DAY);
    return new TimeWindow(from, from + vehicle.shift().length());
  }

  /** The opening that overlaps most with the first {@code workMinutes} of the planning day. */
  public TimeWindow openingWindow(DailyHours open, double workMinutes) {
    if (open.length() >= DailyHours.MINUTES_PER_DAY) {
      return new TimeWindow(0, DailyHours.MINUTES_PER_DAY);
    }
    int next = Math.floorMod(open.start() - rhythm.dayStart(), DailyHours.MINUTES_PER_DAY);
    int formerCloses = next - DailyHours.MINUTES_PER_DAY + open.length();
    double formerOverlap = Math.min(formerCloses, workMinutes);
    double nextOverlap = Math.min(next + open.length(), workMinutes) - next;
    return formerCloses >= 0 && formerOverlap >= nextOverlap
        ? new TimeWindow(0, formerCloses)
        : new TimeWindow(next, next + open.length());
  }

  private double sinceMonday(double minute) {
    double position = (minute + minutesSinceMonday) / bandMinutes;
    long whole = (long) Math.floor(position);
    int band = Math.floorMod(whole, 7 * bands);
    long weeks = Math.floorDiv(whole, 7 * bands);
    return weeks * before[7 * bands]
        + before[band]
        + (position - whole) * (before[band + 1] - before[band]);
  }
}
