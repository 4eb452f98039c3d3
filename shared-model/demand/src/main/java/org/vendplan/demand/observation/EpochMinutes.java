package org.vendplan.demand.observation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.WeeklyRhythm;

/** Local times as wall-clock minutes since 1970, with 1,440 to every day. */
public final class EpochMinutes {
  public static final double HOUR = 60;
  public static final double DAY = 1440;

  private EpochMinutes() {}

  static double of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) / 60.0;
  }

  public static int day(double minute) {
    return (int) Math.floor(minute / DAY);
  }

  public static double midnight(double minute) {
    return day(minute) * DAY;
  }

  /** Monday is 0, and 1970 began on a Thursday. */
  public static int weekday(double minute) {
    return Math.floorMod(day(minute) + 3, 7);
  }

  /** A timeline that counts these minutes, with the given profiles of demand. */
  public static PlanTimeline timeline(List<Double> day, List<Double> week) {
    return new PlanTimeline(new WeeklyRhythm("UTC", LocalDate.EPOCH, 0, day, week, List.of()));
  }
}
