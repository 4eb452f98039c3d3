package org.vendplan.demand.observation;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Local times as wall-clock minutes since 1970, with 1,440 to every day. */
public final class EpochMinutes {
  public static final double HOUR = 60;
  public static final double DAY = 1440;

  private EpochMinutes() {}

  public static double of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) / 60.0;
  }

  public static int day(double minute) {
    return (int) Math.floor(minute / DAY);
  }

  public static double midnight(double minute) {
    return day(minute) * DAY;
  }

  /** Monday is 0. */
  public static int weekday(int day) {
    return Math.floorMod(day + 3, 7);
  }
}
